package dev.turnpoint.publisher.internal.delivery;

import dev.turnpoint.bus.internal.Topics;
import dev.turnpoint.bus.internal.Wiring;
import dev.turnpoint.bus.internal.wire.SchemaTable;
import dev.turnpoint.schemas.AlertAction;
import dev.turnpoint.schemas.AlertCause;
import dev.turnpoint.schemas.AlertEvent;
import dev.turnpoint.schemas.internal.AlertTarget;
import dev.turnpoint.schemas.internal.TargetKind;
import java.time.Instant;

/** Made-up alerts and targets. */
final class Samples {
  static final String SECRET = "whsec_MDAwMDAwMDAwMDAwMDAwMDAwMDAwMDAwMDAwMDAwMDA=";
  static final Instant NOW = Instant.parse("2026-01-01T00:00:00Z");

  static {
    // Avro copies records only of classes that it trusts, and loading a codec makes it trust ours.
    new Wiring("t.", new SchemaTable()).codec(Topics.ALERTS);
  }

  private Samples() {}

  static AlertEvent event(String id, AlertAction action, Instant released) {
    return AlertEvent.newBuilder()
        .setId(id)
        .setRule("recession")
        .setAction(action)
        .setCause(AlertCause.RELEASE)
        .setMessage("It moved.")
        .setReleased(released)
        .build();
  }

  static AlertTarget webhook(String url) {
    return new AlertTarget(TargetKind.WEBHOOK, url, SECRET, true);
  }
}
