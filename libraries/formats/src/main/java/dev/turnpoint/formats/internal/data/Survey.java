package dev.turnpoint.formats.internal.data;

import dev.turnpoint.formats.internal.data.Piece.DatedBy;
import dev.turnpoint.formats.internal.data.file.InputFile;
import dev.turnpoint.formats.internal.data.grid.Vintage;
import dev.turnpoint.formats.internal.data.layout.Format;
import dev.turnpoint.formats.internal.data.layout.Layout;
import dev.turnpoint.formats.internal.data.layout.Layouts;
import dev.turnpoint.formats.internal.data.table.Table;
import dev.turnpoint.formats.internal.data.table.Tables;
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

/** Finds the vintages in a file and their dates, reading no more of it than that takes. */
final class Survey {
  private final String file;
  private final ReadOptions options;

  private Survey(String file, ReadOptions options) {
    this.file = file;
    this.options = options;
  }

  static List<Piece> of(InputFile file, ReadOptions options) {
    Survey survey = new Survey(file.baseName(), options);
    List<Table> tables = Tables.in(file, options);
    Map<Table, Layout> layouts = new LinkedHashMap<>();
    for (Table table : tables) {
      Layouts.recognise(table, options).ifPresent(layout -> layouts.put(table, layout));
    }
    if (layouts.isEmpty()) {
      throw Layouts.unrecognised(tables.get(0));
    }
    boolean nameBySheet = options.sheet() != null || layouts.size() > 1;
    String fileSeries = FileNames.series(file.baseName());
    List<Piece> pieces = new ArrayList<>();
    layouts.forEach(
        (table, layout) -> {
          String defaultName = nameBySheet ? table.title().orElse(fileSeries) : fileSeries;
          pieces.addAll(survey.pieces(table, layout, defaultName));
        });
    tables.stream()
        .filter(table -> !layouts.containsKey(table))
        .forEach(table -> options.note(table.name() + ": no data, left out."));
    return pieces;
  }

  private List<Piece> pieces(Table table, Layout layout, String defaultName) {
    Format format = layout.format();
    if (!layout.isDated()) {
      return List.of(single(table, format, () -> layout.read(defaultName).get(0).series().get()));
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
                    ? single(table, format, one.series())
                    : piece(table, format, one, DatedBy.CONTENT))
        .toList();
  }

  private Piece single(Table table, Format format, Supplier<List<Series>> series) {
    if (options.released() != null) {
      return new Piece(table.name(), file, format, options.released(), DatedBy.USER, series);
    }
    Optional<LocalDate> named = FileNames.released(file);
    if (named.isPresent() || format.collection() == null) {
      return piece(table, format, new Vintage(named.orElse(null), series), DatedBy.FILE_NAME);
    }
    List<Series> read = series.get();
    LocalDate date = vintageOf(read);
    options.note(
        "%s: has no date in its name, so it is dated %s, a month after its last period. If that is wrong, give --released."
            .formatted(table.name(), date));
    return piece(table, format, Vintage.of(date, read), DatedBy.CONTENT);
  }

  /** A vintage of FRED-MD runs through the month before its own. */
  private static LocalDate vintageOf(List<Series> series) {
    LocalDate end = Collections.max(series.stream().map(one -> one.last().lastDay()).toList());
    return Period.containing(Frequency.MONTHLY, end).plus(1).lastDay();
  }

  private Piece piece(Table table, Format format, Vintage vintage, DatedBy datedBy) {
    Instant time = vintage.released() == null ? null : ReleaseTime.of(vintage.released());
    return new Piece(table.name(), file, format, time, datedBy, vintage.series());
  }
}
