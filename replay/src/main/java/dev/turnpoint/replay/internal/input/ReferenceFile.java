package dev.turnpoint.replay.internal.input;

import dev.turnpoint.formats.internal.data.ReadOptions;
import dev.turnpoint.formats.internal.data.file.InputFile;
import dev.turnpoint.formats.internal.data.grid.PeriodLabel;
import dev.turnpoint.formats.internal.data.grid.PeriodLabel.Span;
import dev.turnpoint.formats.internal.data.table.CsvTable;
import dev.turnpoint.formats.internal.data.table.Row;
import dev.turnpoint.formats.internal.data.table.Table;
import dev.turnpoint.model.Frequency;
import dev.turnpoint.model.InputException;
import dev.turnpoint.model.Period;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A small CSV file beside the data, such as a chronology: a header and at least one row.
 *
 * @param name the file's name without its folder and ending
 */
record ReferenceFile(String name, Table table, Row header, List<Row> rows) {

  static ReferenceFile read(Path path) {
    if (!Files.isRegularFile(path)) {
      throw new InputException(path + " is not a file. Check the path.");
    }
    Table table =
        new CsvTable(
            new InputFile(path.toString(), () -> Files.newInputStream(path)),
            ReadOptions.defaults());
    List<Row> rows = new ArrayList<>();
    table.scan(row -> rows.add(row.copy()));
    if (rows.size() < 2 || PeriodLabel.isCertain(rows.get(0).text(0))) {
      throw table.error("it needs a row of column names, then at least one row of data.");
    }
    String name = String.valueOf(path.getFileName()).replaceFirst("(?<=.)\\.\\w+$", "");
    return new ReferenceFile(name, table, rows.get(0), rows.subList(1, rows.size()));
  }

  InputException error(String cause) {
    return table.error(cause);
  }

  /** Refuses a cell; {@code cause} follows its quoted text. */
  InputException error(Row row, int column, String cause) {
    return table.error(row.line(), Table.quote(row.text(column)) + " " + cause);
  }

  /** The first column whose name, as {@link Row#word} gives it, matches; -1 if none does. */
  int column(Predicate<String> word) {
    return IntStream.range(0, header.width())
        .filter(column -> word.test(header.word(column)))
        .findFirst()
        .orElse(-1);
  }

  /** The first column, row by row. Dates that are all whole quarters apart stand for quarters. */
  List<Period> periods() {
    List<Period> named = rows.stream().map(row -> period(row, 0)).toList();
    boolean quarterly =
        named.stream().anyMatch(period -> period.frequency() == Frequency.QUARTERLY)
            || (named.size() > 2
                && named.stream().allMatch(month -> month.since(named.get(0)) % 3 == 0));
    List<Period> periods = new ArrayList<>();
    Set<Period> seen = new HashSet<>();
    for (Period period : named) {
      Period settled =
          quarterly ? Period.containing(Frequency.QUARTERLY, period.lastDay()) : period;
      if (!seen.add(settled)) {
        throw table.error(
            rows.get(periods.size()).line(), settled + " is given twice. Keep one row a period.");
      }
      periods.add(settled);
    }
    return periods;
  }

  /** A quarter if the cell is written as one, else a month. */
  Period period(Row row, int column) {
    PeriodLabel label = label(row, column);
    return Period.containing(
        label.span() == Span.QUARTER ? Frequency.QUARTERLY : Frequency.MONTHLY, label.date());
  }

  /** Null if there is no such column or the cell is empty. A month stands for its last day. */
  @Nullable LocalDate date(Row row, int column) {
    if (column < 0 || row.isEmpty(column)) {
      return null;
    }
    PeriodLabel label = label(row, column);
    return label.span() == Span.DAY ? label.date() : period(row, column).lastDay();
  }

  private PeriodLabel label(Row row, int column) {
    return PeriodLabel.parse(row.text(column))
        .filter(label -> label.span() != Span.YEAR && label.span() != Span.NUMBERED)
        .filter(label -> label.dayFirst() == null && label.monthFirst() == null)
        .orElseThrow(
            () ->
                error(
                    row,
                    column,
                    "is not a plain date. Write it as 2008-09-30, 2008-09 or 2008Q3."));
  }
}
