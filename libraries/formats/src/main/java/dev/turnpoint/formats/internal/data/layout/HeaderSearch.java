package dev.turnpoint.formats.internal.data.layout;

import dev.turnpoint.formats.internal.data.grid.Numbers;
import dev.turnpoint.formats.internal.data.grid.PeriodLabel;
import dev.turnpoint.formats.internal.data.table.Row;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the column of dates and the header, past any titles, notes and rows of units. */
final class HeaderSearch {
  /** Dates are looked for in this many columns from the left, and in the last. */
  private static final int COLUMNS = 30;

  /** Why a column is taken for the dates, from the weakest reason to the strongest. */
  private enum Evidence {
    LEADING_NUMBERS,
    YEAR_HEADING,
    SPELLING,
    HEADING
  }

  /** The header is null if the table begins with its first dated row. */
  record Found(@Nullable Row header, Row firstDated, DateCells dates) {}

  private record Candidate(Found found, Evidence evidence) {}

  private HeaderSearch() {}

  static Optional<Found> in(List<Row> rows) {
    int width = rows.stream().mapToInt(Row::width).max().orElse(0);
    return IntStream.range(0, width)
        .filter(column -> column < COLUMNS || column == width - 1)
        .mapToObj(column -> candidate(rows, column))
        .flatMap(Optional::stream)
        .max(Comparator.comparing(Candidate::evidence))
        .map(Candidate::found);
  }

  private static Optional<Candidate> candidate(List<Row> rows, int column) {
    List<Row> dated =
        rows.stream().filter(row -> PeriodLabel.parse(row.text(column)).isPresent()).toList();
    Optional<Row> first =
        dated.stream()
            .filter(row -> Numbers.hasNumber(row, column))
            .findFirst()
            .or(() -> dated.stream().skip(1).filter(row -> row.size() > 1).findFirst());
    if (first.isEmpty()) {
      return Optional.empty();
    }
    List<Row> above =
        rows.stream()
            .filter(row -> row.line() < first.get().line() && !dated.contains(row))
            .toList();
    Row header = header(above, first.get(), column);
    boolean headed = header != null && Heading.PERIOD.isAt(header, column);
    if (!headed && isRemark(first.get(), column)) {
      return Optional.empty();
    }
    Found found = new Found(header, first.get(), DateCells.single(column));
    if (header != null && Heading.YEAR.isAt(header, column)) {
      found = new Found(header, first.get(), DateCells.withYear(header, column));
      return Optional.of(new Candidate(found, Evidence.YEAR_HEADING));
    }
    if (header != null && Heading.anyAt(header, column, Heading.RELEASED, Heading.SUPERSEDED)) {
      return Optional.empty();
    }
    if (headed) {
      return Optional.of(new Candidate(found, Evidence.HEADING));
    }
    if (PeriodLabel.isCertain(first.get().text(column))) {
      return Optional.of(new Candidate(found, Evidence.SPELLING));
    }
    boolean most = 2 * dated.size() > rows.size() - above.size();
    return column == 0 && most
        ? Optional.of(new Candidate(found, Evidence.LEADING_NUMBERS))
        : Optional.empty();
  }

  /** Dates with only words beside them, as on the sheet of notes in an ALFRED workbook. */
  private static boolean isRemark(Row row, int column) {
    return !Numbers.hasNumber(row, column)
        && IntStream.range(0, row.width()).anyMatch(c -> c != column && Numbers.isText(row, c));
  }

  /** Of the rows that name most of the columns, the one that looks most like a header. */
  private static @Nullable Row header(List<Row> above, Row data, int column) {
    List<Row> naming =
        above.stream()
            .filter(row -> 2 * filled(row, column) >= Math.max(1, filled(data, column)))
            .filter(row -> !Heading.anyAt(row, column, Heading.REMARK, Heading.TRANSFORM))
            .toList();
    List<Row> worded = naming.stream().filter(row -> !mostlyNumbers(row)).toList();
    List<Row> distinct = worded.stream().filter(HeaderSearch::hasNoRepeat).toList();
    return last(naming, row -> Heading.anyAt(row, column, Heading.PERIOD, Heading.YEAR))
        .or(() -> last(naming, row -> Heading.IDENTIFIER.isAt(row, column)))
        .or(() -> last(distinct, row -> !row.isEmpty(column) && row.width() == data.size()))
        .or(() -> distinct.stream().filter(row -> row.width() == data.size()).findFirst())
        .or(() -> last(worded, row -> true))
        .orElse(null);
  }

  private static Optional<Row> last(List<Row> rows, Predicate<Row> wanted) {
    return rows.stream().filter(wanted).reduce((earlier, later) -> later);
  }

  private static long filled(Row row, int except) {
    return IntStream.range(0, row.width()).filter(c -> c != except && !row.isEmpty(c)).count();
  }

  private static boolean mostlyNumbers(Row row) {
    List<String> cells = row.texts().stream().limit(COLUMNS).filter(t -> !t.isEmpty()).toList();
    return 2 * cells.stream().filter(Numbers::isNumber).count() >= cells.size();
  }

  private static boolean hasNoRepeat(Row row) {
    List<String> cells = row.texts().stream().filter(text -> !text.isEmpty()).toList();
    return cells.stream().distinct().count() == cells.size();
  }
}
