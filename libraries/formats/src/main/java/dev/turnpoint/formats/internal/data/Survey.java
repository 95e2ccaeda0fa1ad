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
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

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
    List<Piece> pieces = new ArrayList<>();
    List<Table> withoutData = new ArrayList<>();
    String fileSeries = FileNames.series(file.baseName());
    boolean bySheet = options.sheet() != null || survey.severalHoldData(tables);
    for (Table table : tables) {
      Layouts.recognise(table, options, bySheet ? table.title().orElse(fileSeries) : fileSeries)
          .ifPresentOrElse(
              layout -> pieces.addAll(survey.pieces(table, layout)), () -> withoutData.add(table));
    }
    if (pieces.isEmpty()) {
      throw Layouts.unrecognised(tables.get(0));
    }
    withoutData.forEach(table -> options.notes().accept(table.name() + ": no data, left out."));
    return pieces;
  }

  private boolean severalHoldData(List<Table> tables) {
    return tables.size() > 1
        && tables.stream()
                .flatMap(table -> Layouts.recognise(table, options, file).stream())
                .limit(2)
                .count()
            > 1;
  }

  private List<Piece> pieces(Table table, Layout layout) {
    if (!layout.isDated()) {
      return List.of(single(table, layout.format(), () -> layout.read().get(0).series().get()));
    }
    List<Vintage> vintages = layout.read();
    Instant given = options.released();
    if (given != null && vintages.stream().map(Vintage::released).distinct().count() > 1) {
      throw table.error(
          "holds vintages of several dates, so --released cannot apply. Leave it out.");
    }
    return vintages.stream()
        .map(
            vintage ->
                given != null || vintage.released() == null
                    ? single(table, layout.format(), vintage.series())
                    : piece(
                        table,
                        layout.format(),
                        vintage.released(),
                        DatedBy.CONTENT,
                        vintage.series()))
        .toList();
  }

  private Piece single(Table table, Format format, Supplier<List<Series>> series) {
    if (options.released() != null) {
      return new Piece(table.name(), file, format, options.released(), DatedBy.USER, series);
    }
    Optional<LocalDate> named = FileNames.released(file);
    if (named.isPresent() || format.collection() == null) {
      return piece(table, format, named.orElse(null), DatedBy.FILE_NAME, series);
    }
    List<Series> read = series.get();
    LocalDate date = vintageOf(read);
    options
        .notes()
        .accept(
            "%s: has no date in its name, so it is dated %s, a month after its last period. If that is wrong, give --released."
                .formatted(table.name(), date));
    return piece(table, format, date, DatedBy.CONTENT, () -> read);
  }

  /** A vintage of FRED-MD runs through the month before its own. */
  private static LocalDate vintageOf(List<Series> series) {
    LocalDate end =
        series.stream()
            .map(one -> one.last().lastDay())
            .max(Comparator.naturalOrder())
            .orElseThrow();
    return Period.containing(Frequency.MONTHLY, end).plus(1).lastDay();
  }

  private Piece piece(
      Table table,
      Format format,
      @Nullable LocalDate date,
      DatedBy datedBy,
      Supplier<List<Series>> series) {
    Instant time = date == null ? null : ReleaseTime.of(date);
    return new Piece(table.name(), file, format, time, datedBy, series);
  }
}
