package dev.turnpoint.formats.internal.data.series;

import dev.turnpoint.formats.internal.data.ReadOptions.DateOrder;
import dev.turnpoint.model.Frequency;
import org.jspecify.annotations.Nullable;

/** What a publisher's format says about dates when the dates themselves leave it open. */
public record DateHints(@Nullable DateOrder dateOrder, @Nullable Frequency frequency) {
  /** For a table of unknown origin. */
  public static final DateHints NONE = new DateHints(null, null);
}
