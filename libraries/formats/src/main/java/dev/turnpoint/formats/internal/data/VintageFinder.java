package dev.turnpoint.formats.internal.data;

import dev.turnpoint.formats.internal.data.FileVintage.DateSource;
import dev.turnpoint.formats.internal.data.file.InputFile;
import dev.turnpoint.formats.internal.data.layout.FileFormat;
import dev.turnpoint.formats.internal.data.layout.Layout;
import dev.turnpoint.formats.internal.data.layout.LayoutDetector;
import dev.turnpoint.formats.internal.data.series.Vintage;
import dev.turnpoint.formats.internal.data.table.InputTable;
import dev.turnpoint.formats.internal.data.table.InputTables;
import dev.turnpoint.model.Frequency;
import dev.turnpoint.model.Period;
import dev.turnpoint.model.Series;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Finds the vintages in a file and their dates, reading as little of the file as it can. */
record VintageFinder(String file, ReadOptions options) {

  static List<FileVintage> of(InputFile file, ReadOptions options) {
    VintageFinder finder = new VintageFinder(file.baseName(), options);
    List<InputTable> tables = InputTables.in(file, options);
    Map<InputTable, Layout> layouts = new LinkedHashMap<>();
    List<InputTable> withoutData = new ArrayList<>();
    for (InputTable table : tables) {
      LayoutDetector.recognise(table, options)
          .ifPresentOrElse(layout -> layouts.put(table, layout), () -> withoutData.add(table));
    }
    if (layouts.isEmpty()) {
      throw LayoutDetector.unrecognised(tables.get(0));
    }
    boolean nameBySheet = options.sheet() != null || layouts.size() > 1;
    String fileSeries = FileNames.series(file.baseName());
    List<FileVintage> parts = new ArrayList<>();
    layouts.forEach(
        (table, layout) -> {
          String defaultName = nameBySheet ? table.title().orElse(fileSeries) : fileSeries;
          parts.addAll(finder.vintagesIn(table, layout, defaultName));
        });
    withoutData.forEach(table -> options.note(table.name() + ": no data, left out."));
    return parts;
  }

  private List<FileVintage> vintagesIn(InputTable table, Layout layout, String defaultName) {
    FileFormat format = layout.format();
    if (!layout.isDated()) {
      return List.of(undated(table, format, () -> layout.read(defaultName).get(0).series().get()));
    }
    List<Vintage> vintages = layout.read(defaultName);
    Instant given = options.released();
    if (given != null && vintages.stream().map(Vintage::released).distinct().count() > 1) {
      throw table.error(
          "holds vintages of several dates, so --released cannot apply. Leave it out.");
    }
    return vintages.stream()
        .map(
            one ->
                given != null || one.released() == null
                    ? undated(table, format, one.series())
                    : dated(table, format, one, DateSource.CONTENT))
        .toList();
  }

  private FileVintage undated(InputTable table, FileFormat format, Supplier<List<Series>> series) {
    if (options.released() != null) {
      return new FileVintage(
          table.name(), file, format, options.released(), DateSource.USER, series);
    }
    Optional<LocalDate> named = FileNames.released(file);
    if (named.isPresent() || format.collection() == null) {
      return dated(table, format, new Vintage(named.orElse(null), series), DateSource.FILE_NAME);
    }
    List<Series> read = series.get();
    LocalDate date = inferReleaseDate(read);
    options.note(
        "%s: has no date in its name, so it is dated %s, a month after its last period. If that is wrong, give --released."
            .formatted(table.name(), date));
    return dated(table, format, Vintage.of(date, read), DateSource.CONTENT);
  }

  /** A FRED-MD vintage has data up to the month before its release month. */
  private static LocalDate inferReleaseDate(List<Series> series) {
    LocalDate end = Collections.max(series.stream().map(one -> one.last().lastDay()).toList());
    return Period.containing(Frequency.MONTHLY, end).plus(1).lastDay();
  }

  private FileVintage dated(
      InputTable table, FileFormat format, Vintage vintage, DateSource dateSource) {
    Instant time = vintage.released() == null ? null : ReleaseTime.of(vintage.released());
    return new FileVintage(table.name(), file, format, time, dateSource, vintage.series());
  }
}
