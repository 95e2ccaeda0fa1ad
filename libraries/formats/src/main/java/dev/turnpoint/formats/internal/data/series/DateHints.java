package dev.turnpoint.formats.internal.data.series;

import dev.turnpoint.formats.internal.data.ReadOptions.DateOrder;
import dev.turnpoint.model.Frequency;
import org.jspecify.annotations.Nullable;

/** The date order and frequency that a format implies, for dates that are ambiguous. */
public record DateHints(@Nullable DateOrder dateOrder, @Nullable Frequency frequency) {
  /** For a table of unknown origin. */
  public static final DateHints NONE = new DateHints(null, null);
}
