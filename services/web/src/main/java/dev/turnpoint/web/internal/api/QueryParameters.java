package dev.turnpoint.web.internal.api;

import dev.turnpoint.web.internal.Problem;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads query parameters. Routes take them as text, so that each refusal can name its field. */
final class QueryParameters {
  static final String AS_OF =
      "Answer from what was released by this time, such as 2008-10-31 or 2008-10-31T12:30:00Z. A date includes its whole day in UTC.";

  static final String WATCHED = "Only what watches this model, or the staleness of its dataset.";

  private QueryParameters() {}

  /** The last instant that counts: a date includes its whole day in UTC, and null has no limit. */
  static Instant asOf(@Nullable String text) {
    if (text == null) {
      return Instant.MAX;
    }
    try {
      // An offset's plus sign arrives as a space unless the caller escaped it.
      return text.contains("T")
          ? OffsetDateTime.parse(text.replace(' ', '+')).toInstant()
          : LocalDate.parse(text).atTime(LocalTime.MAX).toInstant(ZoneOffset.UTC);
    } catch (DateTimeParseException e) {
      throw Problem.invalid(
          "asOf", "'" + text + "' is not a time. Write 2008-10-31 or 2008-10-31T12:30:00Z.");
    }
  }

  static int positive(String field, String text) {
    if (!text.matches("[1-9]\\d{0,8}")) {
      throw Problem.invalid(field, "%s is '%s'. Use a whole number from 1.".formatted(field, text));
    }
    return Integer.parseInt(text);
  }

  static String choice(String field, String text, String... words) {
    if (List.of(words).contains(text)) {
      return text;
    }
    throw Problem.invalid(
        field, "%s is '%s'. Use one of: %s.".formatted(field, text, String.join(", ", words)));
  }
}
