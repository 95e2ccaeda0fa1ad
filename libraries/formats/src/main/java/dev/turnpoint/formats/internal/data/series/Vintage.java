package dev.turnpoint.formats.internal.data.series;

import dev.turnpoint.model.Series;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Some series as published on one day.
 *
 * @param released null if the content does not say
 * @param series built on demand, as one file can hold thousands of vintages
 */
public record Vintage(@Nullable LocalDate released, Supplier<List<Series>> series) {
  public static Vintage of(@Nullable LocalDate released, List<Series> series) {
    return new Vintage(released, () -> series);
  }
}
