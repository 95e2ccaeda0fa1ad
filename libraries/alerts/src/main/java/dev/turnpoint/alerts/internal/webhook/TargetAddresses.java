package dev.turnpoint.alerts.internal.webhook;

import dev.turnpoint.model.InputException;
import dev.turnpoint.schemas.internal.AlertTarget;
import dev.turnpoint.schemas.internal.AlertTargets;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Targets' addresses. A path, query or user may hold a token, so nothing here repeats one. */
public final class TargetAddresses {
  private static final int MAX_URL = 2_000;
  private static final int MAX_PORT = 65_535;

  private TargetAddresses() {}

  /** Reads an absolute HTTP or HTTPS address. */
  public static URI parse(String url) {
    String problem =
        "It is not an HTTP address. Write it as https://host/path, with no spaces, in at most %d characters."
            .formatted(MAX_URL);
    URI uri;
    try {
      uri = new URI(url);
    } catch (URISyntaxException e) {
      throw new InputException(problem);
    }
    boolean http =
        "http".equalsIgnoreCase(uri.getScheme()) || "https".equalsIgnoreCase(uri.getScheme());
    if (!http || uri.getHost() == null || uri.getPort() > MAX_PORT || url.length() > MAX_URL) {
      throw new InputException(problem);
    }
    return uri;
  }

  /** The targets in a record that may be absent. */
  public static List<AlertTarget> of(@Nullable AlertTargets targets) {
    return targets == null ? List.of() : targets.getTargets();
  }

  /** Tells targets apart. Its 32 bits say too little of the address to give a token away. */
  public static String id(AlertTarget target) {
    byte[] identity = (target.getKind() + " " + target.getUrl()).getBytes(StandardCharsets.UTF_8);
    return UUID.nameUUIDFromBytes(identity).toString().substring(0, 8);
  }

  /** What may be shown of a target, such as {@code slack https://hooks.slack.com}. */
  public static String label(AlertTarget target) {
    URI uri = parse(target.getUrl());
    return "%s %s://%s%s"
        .formatted(
            target.getKind().name().toLowerCase(Locale.ROOT),
            uri.getScheme(),
            uri.getHost(),
            uri.getPort() < 0 ? "" : ":" + uri.getPort());
  }
}
