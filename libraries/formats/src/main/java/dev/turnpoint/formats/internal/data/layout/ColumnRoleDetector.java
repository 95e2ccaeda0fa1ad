package dev.turnpoint.formats.internal.data.layout;

import dev.turnpoint.common.internal.Listing;
import dev.turnpoint.formats.internal.data.Limit;
import dev.turnpoint.formats.internal.data.ReadOptions;
import dev.turnpoint.formats.internal.data.series.Numbers;
import dev.turnpoint.formats.internal.data.series.PeriodLabel;
import dev.turnpoint.formats.internal.data.table.InputRow;
import dev.turnpoint.formats.internal.data.table.InputTable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Works out whether a table of unknown origin is wide or long, and what its columns hold. */
final class ColumnRoleDetector {
  private final InputTable table;
  private final ReadOptions options;
  private final InputRow header;
  private final DateColumns dates;
  private final List<InputRow> data;

  private ColumnRoleDetector(TablePreview preview, InputRow header, DateColumns dates) {
    this.table = preview.table();
    this.options = preview.options();
    this.header = header;
    this.dates = dates;
    Function<InputRow, String> date = dates.reader();
    data =
        preview.below(header).stream()
            .filter(row -> PeriodLabel.parse(date.apply(row)).isPresent())
            .toList();
  }

  static ColumnRoles of(TablePreview preview, InputRow header, DateColumns dates) {
    return new ColumnRoleDetector(preview, header, dates).roles();
  }

  private ColumnRoles roles() {
    refuseTablesSideBySide();
    int released = Keyword.RELEASED.in(header);
    List<Integer> rest =
        IntStream.range(0, header.width())
            .filter(column -> !dates.uses(column) && column != released && !isAboutDates(column))
            // An unnamed column before the dates numbers the rows.
            .filter(column -> !header.isEmpty(column) || column > dates.column())
            .boxed()
            .toList();
    List<Integer> words = rest.stream().filter(this::mayBeKey).toList();
    List<Integer> keys = identifying(words);
    List<Integer> values = rest.stream().filter(c -> !words.contains(c) && !isRemark(c)).toList();
    int value = Keyword.VALUE.in(header);
    if (!keys.isEmpty() && isLong(keys, values)) {
      List<Integer> chosen = value == Keyword.ABSENT ? values : List.of(value);
      noteLeftOut(values.stream().filter(column -> !chosen.contains(column)).toList(), value);
      return new ColumnRoles(header, dates, key(keys, chosen), chosen, released);
    }
    boolean lone = values.equals(List.of(value));
    return new ColumnRoles(header, dates, ColumnRoles.NO_KEY, lone ? values : rest, released);
  }

  private void noteLeftOut(List<Integer> columns, int value) {
    List<String> names =
        columns.stream().filter(c -> !header.isEmpty(c)).map(header::text).toList();
    if (!names.isEmpty()) {
      options.note(
          "%s: columns beside %s, left out (%s). To read each as a series, rename %2$s."
              .formatted(table.name(), InputTable.quote(header.text(value)), Listing.of(names)));
    }
  }

  /** Adds the value column's name to a key of only places, so DE.gdp and DE.jobs stay distinct. */
  private Function<InputRow, String> key(List<Integer> keys, List<Integer> values) {
    Function<InputRow, String> key = ColumnRoles.joining(keys);
    if (values.size() != 1
        || Keyword.VALUE.isAt(header, values.get(0))
        || !keys.stream().allMatch(column -> Keyword.PLACE.isAt(header, column))) {
      return key;
    }
    String title = header.text(values.get(0));
    return key.andThen(place -> place.isEmpty() ? place : place + "." + title);
  }

  /** Refuses repeated date columns that disagree on a row. */
  private void refuseTablesSideBySide() {
    String word = header.word(dates.column());
    for (int column = dates.column() + 1; column < header.width(); column++) {
      if (!word.isEmpty() && header.word(column).replaceFirst("\\d+$", "").equals(word)) {
        for (InputRow row : data) {
          if (!row.isEmpty(column) && !row.text(column).equals(row.text(dates.column()))) {
            throw table.error(
                row.line(),
                "column %d has other dates than column %d. Line the series up on one column of dates."
                    .formatted(column + 1, dates.column() + 1));
          }
        }
      }
    }
  }

  private boolean isAboutDates(int column) {
    return Keyword.anyAt(header, column, Keyword.YEAR, Keyword.DAY, Keyword.SUPERSEDED)
        || (Keyword.PERIOD.isAt(header, column) && !header.word(column).equals("data"));
  }

  private boolean isRemark(int column) {
    return (header.isEmpty(column) || Keyword.REMARK.isAt(header, column))
        && data.stream().noneMatch(row -> Numbers.isNumber(row.text(column)));
  }

  /** A key column holds text, or numeric codes if it has a key's name and dates or codes repeat. */
  private boolean mayBeKey(int column) {
    if (data.isEmpty() || header.isEmpty(column) || Keyword.REMARK.isAt(header, column)) {
      return false;
    }
    boolean named = Keyword.anyAt(header, column, Keyword.IDENTIFIER, Keyword.NAME, Keyword.PLACE);
    if (Numbers.isText(data.get(0), column)) {
      return named || data.stream().allMatch(row -> Numbers.isText(row, column));
    }
    return named
        && data.stream().allMatch(row -> row.text(column).matches("\\d+"))
        && (distinct(dates.reader()) < data.size()
            || (data.size() > 2 && distinct(row -> row.text(column)) == 1));
  }

  private long distinct(Function<InputRow, String> cell) {
    return data.stream().map(cell).distinct().count();
  }

  /** If there is an id column, drops the title columns from the key but keeps the places. */
  private List<Integer> identifying(List<Integer> keys) {
    boolean coded = keys.stream().anyMatch(column -> Keyword.IDENTIFIER.isAt(header, column));
    return keys.stream()
        .filter(
            column -> !coded || Keyword.anyAt(header, column, Keyword.IDENTIFIER, Keyword.PLACE))
        .toList();
  }

  private boolean isLong(List<Integer> keys, List<Integer> values) {
    boolean named =
        keys.stream().anyMatch(c -> Keyword.anyAt(header, c, Keyword.IDENTIFIER, Keyword.NAME));
    boolean oneValue = values.size() == 1 || Keyword.VALUE.in(header) != Keyword.ABSENT;
    return (named && oneValue) || keysShareADate(ColumnRoles.joining(keys));
  }

  /** Whether a date occurs with two keys. If not, the column only annotates a wide table. */
  private boolean keysShareADate(Function<InputRow, String> key) {
    Function<InputRow, String> date = dates.reader();
    Map<String, String> keyByDate = new HashMap<>();
    boolean[] shared = {false};
    table.scan(
        row -> {
          if (row.line() > header.line() && Numbers.hasNumber(row, dates.column())) {
            String other = keyByDate.put(date.apply(row), key.apply(row));
            shared[0] = other != null && !other.equals(key.apply(row));
          }
          return !shared[0] && keyByDate.size() <= Limit.PERIODS.max();
        });
    return shared[0];
  }
}
