package dev.turnpoint.formats.internal.data.layout;

import dev.turnpoint.formats.internal.data.series.Numbers;
import dev.turnpoint.formats.internal.data.series.PeriodLabel;
import dev.turnpoint.formats.internal.data.table.InputRow;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the column of dates and the header, skipping titles, notes and rows of units. */
final class HeaderSearch {
  /** Dates are looked for in this many columns from the left, and in the last. */
  private static final int MAX_COLUMNS = 30;

  /** Why a column is taken for the dates, from the weakest reason to the strongest. */
  private enum DateClue {
    LEADING_NUMBERS,
    YEAR_HEADING,
    SPELLING,
    HEADING
  }

  /** The header is null if the table begins with its first dated row. */
  record HeaderPosition(@Nullable InputRow header, InputRow firstDated, DateColumns dates) {}

  private record DateCandidate(HeaderPosition found, DateClue clue) {}

  private HeaderSearch() {}

  static Optional<HeaderPosition> in(List<InputRow> rows) {
    int width = rows.stream().mapToInt(InputRow::width).max().orElse(0);
    return IntStream.range(0, width)
        .filter(column -> column < MAX_COLUMNS || column == width - 1)
        .mapToObj(column -> candidate(rows, column))
        .flatMap(Optional::stream)
        .max(Comparator.comparing(DateCandidate::clue))
        .map(DateCandidate::found);
  }

  private static Optional<DateCandidate> candidate(List<InputRow> rows, int column) {
    List<InputRow> dated =
        rows.stream().filter(row -> PeriodLabel.parse(row.text(column)).isPresent()).toList();
    Optional<InputRow> first =
        dated.stream()
            .filter(row -> Numbers.hasNumber(row, column))
            .findFirst()
            .or(() -> dated.stream().skip(1).filter(row -> row.size() > 1).findFirst());
    if (first.isEmpty()) {
      return Optional.empty();
    }
    List<InputRow> above =
        rows.stream()
            .filter(row -> row.line() < first.get().line() && !dated.contains(row))
            .toList();
    InputRow header = header(above, first.get(), column);
    boolean headed = header != null && Keyword.PERIOD.isAt(header, column);
    if (!headed && isRemark(first.get(), column)) {
      return Optional.empty();
    }
    HeaderPosition found = new HeaderPosition(header, first.get(), DateColumns.single(column));
    if (header != null && Keyword.YEAR.isAt(header, column)) {
      found = new HeaderPosition(header, first.get(), DateColumns.withYear(header, column));
      return Optional.of(new DateCandidate(found, DateClue.YEAR_HEADING));
    }
    if (header != null && Keyword.anyAt(header, column, Keyword.RELEASED, Keyword.SUPERSEDED)) {
      return Optional.empty();
    }
    if (headed) {
      return Optional.of(new DateCandidate(found, DateClue.HEADING));
    }
    if (PeriodLabel.isCertain(first.get().text(column))) {
      return Optional.of(new DateCandidate(found, DateClue.SPELLING));
    }
    boolean majority = 2 * dated.size() > rows.size() - above.size();
    return column == 0 && majority
        ? Optional.of(new DateCandidate(found, DateClue.LEADING_NUMBERS))
        : Optional.empty();
  }

  /** Whether the date has only text beside it, as on the notes sheet of an ALFRED workbook. */
  private static boolean isRemark(InputRow row, int column) {
    return !Numbers.hasNumber(row, column)
        && IntStream.range(0, row.width()).anyMatch(c -> c != column && Numbers.isText(row, c));
  }

  /** Of the rows that name most of the columns, the one that looks most like a header. */
  private static @Nullable InputRow header(List<InputRow> above, InputRow data, int column) {
    List<InputRow> naming =
        above.stream()
            .filter(row -> 2 * filled(row, column) >= Math.max(1, filled(data, column)))
            .filter(row -> !Keyword.anyAt(row, column, Keyword.REMARK, Keyword.TRANSFORM))
            .toList();
    List<InputRow> worded = naming.stream().filter(row -> !mostlyNumbers(row)).toList();
    List<InputRow> distinct = worded.stream().filter(HeaderSearch::hasNoRepeat).toList();
    return last(naming, row -> Keyword.anyAt(row, column, Keyword.PERIOD, Keyword.YEAR))
        .or(() -> last(naming, row -> Keyword.IDENTIFIER.isAt(row, column)))
        .or(() -> last(distinct, row -> !row.isEmpty(column) && row.width() == data.size()))
        .or(() -> distinct.stream().filter(row -> row.width() == data.size()).findFirst())
        .or(() -> last(worded, row -> true))
        .orElse(null);
  }

  private static Optional<InputRow> last(List<InputRow> rows, Predicate<InputRow> wanted) {
    return rows.stream().filter(wanted).reduce((earlier, later) -> later);
  }

  private static long filled(InputRow row, int except) {
    return IntStream.range(0, row.width()).filter(c -> c != except && !row.isEmpty(c)).count();
  }

  private static boolean mostlyNumbers(InputRow row) {
    List<String> cells = row.texts().stream().limit(MAX_COLUMNS).filter(t -> !t.isEmpty()).toList();
    return 2 * cells.stream().filter(Numbers::isNumber).count() >= cells.size();
  }

  private static boolean hasNoRepeat(InputRow row) {
    List<String> cells = row.texts().stream().filter(text -> !text.isEmpty()).toList();
    return cells.stream().distinct().count() == cells.size();
  }
}
