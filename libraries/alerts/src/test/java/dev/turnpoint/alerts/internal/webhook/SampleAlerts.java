package dev.turnpoint.alerts.internal.webhook;

import dev.turnpoint.bus.internal.wire.AvroSetup;
import dev.turnpoint.schemas.AlertAction;
import dev.turnpoint.schemas.AlertCause;
import dev.turnpoint.schemas.AlertEvent;
import dev.turnpoint.schemas.internal.AlertTarget;
import dev.turnpoint.schemas.internal.TargetKind;
import java.time.Instant;

/** Made-up alerts and targets. */
public final class SampleAlerts {
  public static final String SECRET = "whsec_MDAwMDAwMDAwMDAwMDAwMDAwMDAwMDAwMDAwMDAwMDA=";
  public static final Instant NOW = Instant.parse("2026-01-01T00:00:00Z");

  static {
    // Avro copies records only of classes that it trusts.
    AvroSetup.ensure();
  }

  private SampleAlerts() {}

  public static AlertEvent event(String id, AlertAction action, Instant released) {
    return AlertEvent.newBuilder()
        .setId(id)
        .setRule("recession")
        .setAction(action)
        .setCause(AlertCause.RELEASE)
        .setMessage("It moved.")
        .setReleased(released)
        .build();
  }

  public static AlertTarget webhook(String url) {
    return new AlertTarget(TargetKind.WEBHOOK, url, SECRET, true);
  }
}
