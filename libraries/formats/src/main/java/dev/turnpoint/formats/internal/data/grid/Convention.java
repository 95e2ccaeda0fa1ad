package dev.turnpoint.formats.internal.data.grid;

import dev.turnpoint.formats.internal.data.ReadOptions.DateOrder;
import dev.turnpoint.model.Frequency;
import org.jspecify.annotations.Nullable;

/** What a publisher's format says about dates when the dates themselves leave it open. */
public record Convention(@Nullable DateOrder dateOrder, @Nullable Frequency frequency) {
  /** For a table of unknown origin. */
  public static final Convention NONE = new Convention(null, null);
}
