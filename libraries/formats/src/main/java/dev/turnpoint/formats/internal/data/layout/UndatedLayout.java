package dev.turnpoint.formats.internal.data.layout;

import dev.turnpoint.formats.internal.data.series.DateHints;
import dev.turnpoint.formats.internal.data.series.SeriesCollector;
import dev.turnpoint.formats.internal.data.series.Vintage;
import java.util.List;
import java.util.function.BiConsumer;

/** A table of one vintage with no release date. The filler also gets the default series name. */
record UndatedLayout(
    TablePreview preview, FileFormat format, BiConsumer<SeriesCollector, String> filler)
    implements Layout {
  @Override
  public boolean isDated() {
    return false;
  }

  @Override
  public List<Vintage> read(String defaultName) {
    SeriesCollector collector =
        SeriesCollector.fill(
            preview.table(), preview.options(), it -> filler.accept(it, defaultName));
    return List.of(Vintage.of(null, collector.series(DateHints.NONE)));
  }
}
