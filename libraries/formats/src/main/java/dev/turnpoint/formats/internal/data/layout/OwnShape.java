package dev.turnpoint.formats.internal.data.layout;

import dev.turnpoint.common.internal.Listing;
import dev.turnpoint.formats.internal.data.Limit;
import dev.turnpoint.formats.internal.data.ReadOptions;
import dev.turnpoint.formats.internal.data.grid.Numbers;
import dev.turnpoint.formats.internal.data.grid.PeriodLabel;
import dev.turnpoint.formats.internal.data.table.Row;
import dev.turnpoint.formats.internal.data.table.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Works out whether a table of unknown origin is wide or long, and what its columns hold. */
final class OwnShape {
  private final Table table;
  private final ReadOptions options;
  private final Row header;
  private final DateCells dates;
  private final List<Row> data;

  private OwnShape(Head head, Row header, DateCells dates) {
    this.table = head.table();
    this.options = head.options();
    this.header = header;
    this.dates = dates;
    Function<Row, String> date = dates.reader();
    data =
        head.below(header).stream()
            .filter(row -> PeriodLabel.parse(date.apply(row)).isPresent())
            .toList();
  }

  static Shape of(Head head, Row header, DateCells dates) {
    return new OwnShape(head, header, dates).shape();
  }

  private Shape shape() {
    refuseTablesSideBySide();
    int released = Heading.RELEASED.in(header);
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
    int value = Heading.VALUE.in(header);
    if (!keys.isEmpty() && isLong(keys, values)) {
      List<Integer> chosen = value == Heading.ABSENT ? values : List.of(value);
      noteLeftOut(values.stream().filter(column -> !chosen.contains(column)).toList(), value);
      return new Shape(header, dates, key(keys, chosen), chosen, released);
    }
    boolean lone = values.equals(List.of(value));
    return new Shape(header, dates, Shape.NO_KEY, lone ? values : rest, released);
  }

  private void noteLeftOut(List<Integer> columns, int value) {
    List<String> names =
        columns.stream().filter(c -> !header.isEmpty(c)).map(header::text).toList();
    if (!names.isEmpty()) {
      options.note(
          "%s: columns beside %s, left out (%s). To read each as a series, rename %2$s."
              .formatted(table.name(), Table.quote(header.text(value)), Listing.of(names)));
    }
  }

  /** A place alone names no series: DE in a file of gdp is not DE in a file of jobs. */
  private Function<Row, String> key(List<Integer> keys, List<Integer> values) {
    Function<Row, String> key = Shape.joining(keys);
    if (values.size() != 1
        || Heading.VALUE.isAt(header, values.get(0))
        || !keys.stream().allMatch(column -> Heading.PLACE.isAt(header, column))) {
      return key;
    }
    String title = header.text(values.get(0));
    return key.andThen(place -> place.isEmpty() ? place : place + "." + title);
  }

  /** Each series having its own column of dates is fine only while they all agree. */
  private void refuseTablesSideBySide() {
    String word = header.word(dates.column());
    for (int column = dates.column() + 1; column < header.width(); column++) {
      if (!word.isEmpty() && header.word(column).replaceFirst("\\d+$", "").equals(word)) {
        for (Row row : data) {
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
    return Heading.anyAt(header, column, Heading.YEAR, Heading.DAY, Heading.SUPERSEDED)
        || (Heading.PERIOD.isAt(header, column) && !header.word(column).equals("data"));
  }

  private boolean isRemark(int column) {
    return (header.isEmpty(column) || Heading.REMARK.isAt(header, column))
        && data.stream().noneMatch(row -> Numbers.isNumber(row.text(column)));
  }

  /** Text in every row, or a numeric code: a series called "industry" does not come in runs. */
  private boolean mayBeKey(int column) {
    if (data.isEmpty() || header.isEmpty(column) || Heading.REMARK.isAt(header, column)) {
      return false;
    }
    boolean named = Heading.anyAt(header, column, Heading.IDENTIFIER, Heading.NAME, Heading.PLACE);
    if (Numbers.isText(data.get(0), column)) {
      return named || data.stream().allMatch(row -> Numbers.isText(row, column));
    }
    return named
        && data.stream().allMatch(row -> row.text(column).matches("\\d+"))
        && (distinct(dates.reader()) < data.size()
            || (data.size() > 2 && distinct(row -> row.text(column)) == 1));
  }

  private long distinct(Function<Row, String> cell) {
    return data.stream().map(cell).distinct().count();
  }

  /** A code makes a title beside it needless; a country still tells series apart. */
  private List<Integer> identifying(List<Integer> keys) {
    boolean coded = keys.stream().anyMatch(column -> Heading.IDENTIFIER.isAt(header, column));
    return keys.stream()
        .filter(
            column -> !coded || Heading.anyAt(header, column, Heading.IDENTIFIER, Heading.PLACE))
        .toList();
  }

  private boolean isLong(List<Integer> keys, List<Integer> values) {
    boolean named =
        keys.stream().anyMatch(c -> Heading.anyAt(header, c, Heading.IDENTIFIER, Heading.NAME));
    boolean oneValue = values.size() == 1 || Heading.VALUE.in(header) != Heading.ABSENT;
    return (named && oneValue) || keysShareADate(Shape.joining(keys));
  }

  /** A column that says "US" all the way down, or names each month's regime, is no key. */
  private boolean keysShareADate(Function<Row, String> key) {
    Function<Row, String> date = dates.reader();
    Map<String, String> keyByDate = new HashMap<>();
    boolean[] shared = {false};
    table.scan(
        row -> {
          if (row.line() > header.line() && Numbers.hasNumber(row, dates.column())) {
            String other = keyByDate.put(date.apply(row), key.apply(row));
            shared[0] = other != null && !other.equals(key.apply(row));
          }
          return !shared[0] && keyByDate.size() <= Limit.PERIODS.most();
        });
    return shared[0];
  }
}
