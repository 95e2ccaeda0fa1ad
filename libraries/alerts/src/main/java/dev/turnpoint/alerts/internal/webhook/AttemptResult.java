package dev.turnpoint.alerts.internal.webhook;

import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import org.jspecify.annotations.Nullable;

/**
 * How one attempt ended.
 *
 * @param error null on success; never holds the address or anything the endpoint wrote
 * @param gone whether the endpoint asked never to be called again
 * @param retryAfter how long the endpoint asked to be left alone
 */
public record AttemptResult(@Nullable String error, boolean gone, Duration retryAfter) {
  public static final AttemptResult ACCEPTED = new AttemptResult(null, false, Duration.ZERO);

  public static AttemptResult failure(String error) {
    return new AttemptResult(error, false, Duration.ZERO);
  }

  /** Reads an HTTP status and a {@code Retry-After} header, which may be empty. */
  public static AttemptResult of(int status, String retryAfter, Instant now) {
    if (status / 100 == 2) {
      return ACCEPTED;
    }
    String hint = status / 100 == 3 ? " Redirects are not followed; give the final address." : "";
    return new AttemptResult(
        "It answered HTTP " + status + "." + hint, status == 410, delay(retryAfter, now));
  }

  private static Duration delay(String header, Instant now) {
    if (header.matches("\\d{1,12}")) {
      return Duration.ofSeconds(Long.parseLong(header));
    }
    try {
      return Duration.between(
          now, ZonedDateTime.parse(header, DateTimeFormatter.RFC_1123_DATE_TIME).toInstant());
    } catch (DateTimeParseException e) {
      return Duration.ZERO;
    }
  }
}
