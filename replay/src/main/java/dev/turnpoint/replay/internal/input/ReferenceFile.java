package dev.turnpoint.replay.internal.input;

import dev.turnpoint.formats.internal.data.ReadOptions;
import dev.turnpoint.formats.internal.data.file.InputFile;
import dev.turnpoint.formats.internal.data.series.PeriodLabel;
import dev.turnpoint.formats.internal.data.series.PeriodLabel.Resolution;
import dev.turnpoint.formats.internal.data.table.DelimitedTable;
import dev.turnpoint.formats.internal.data.table.InputRow;
import dev.turnpoint.formats.internal.data.table.InputTable;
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
record ReferenceFile(String name, InputTable table, InputRow header, List<InputRow> rows) {

  static ReferenceFile read(Path path) {
    if (!Files.isRegularFile(path)) {
      throw new InputException(path + " is not a file. Check the path.");
    }
    InputTable table =
        new DelimitedTable(
            new InputFile(path.toString(), () -> Files.newInputStream(path)),
            ReadOptions.defaults());
    List<InputRow> rows = new ArrayList<>();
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

  /** An error about a cell; {@code cause} follows the cell's quoted text. */
  InputException error(InputRow row, int column, String cause) {
    return table.error(row.line(), InputTable.quote(row.text(column)) + " " + cause);
  }

  /** The first column whose name, as {@link InputRow#word} gives it, matches; -1 if none does. */
  int column(Predicate<String> word) {
    return IntStream.range(0, header.width())
        .filter(column -> word.test(header.word(column)))
        .findFirst()
        .orElse(-1);
  }

  /** The periods in the first column. Dates that are all whole quarters apart are quarters. */
  List<Period> periods() {
    List<Period> parsed = rows.stream().map(row -> period(row, 0)).toList();
    boolean quarterly =
        parsed.stream().anyMatch(period -> period.frequency() == Frequency.QUARTERLY)
            || (parsed.size() > 2
                && parsed.stream().allMatch(month -> month.since(parsed.get(0)) % 3 == 0));
    List<Period> periods = new ArrayList<>();
    Set<Period> seen = new HashSet<>();
    for (Period period : parsed) {
      Period resolved =
          quarterly ? Period.containing(Frequency.QUARTERLY, period.lastDay()) : period;
      if (!seen.add(resolved)) {
        throw table.error(
            rows.get(periods.size()).line(), resolved + " is given twice. Keep one row a period.");
      }
      periods.add(resolved);
    }
    return periods;
  }

  /** A quarter if the cell is written as one, else a month. */
  Period period(InputRow row, int column) {
    PeriodLabel label = label(row, column);
    return Period.containing(
        label.resolution() == Resolution.QUARTER ? Frequency.QUARTERLY : Frequency.MONTHLY,
        label.date());
  }

  /** Null if there is no such column or the cell is empty. A month means its last day. */
  @Nullable LocalDate date(InputRow row, int column) {
    if (column < 0 || row.isEmpty(column)) {
      return null;
    }
    PeriodLabel label = label(row, column);
    return label.resolution() == Resolution.DAY ? label.date() : period(row, column).lastDay();
  }

  private PeriodLabel label(InputRow row, int column) {
    return PeriodLabel.parse(row.text(column))
        .filter(
            label ->
                label.resolution() != Resolution.YEAR && label.resolution() != Resolution.NUMBERED)
        .filter(label -> label.dayFirst() == null && label.monthFirst() == null)
        .orElseThrow(
            () ->
                error(
                    row,
                    column,
                    "is not a plain date. Write it as 2008-09-30, 2008-09 or 2008Q3."));
  }
}
