package dev.turnpoint.ingest.internal.layout;

import dev.turnpoint.ingest.internal.grid.PeriodLabel;
import dev.turnpoint.ingest.internal.table.Row;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Works out whether a table of unknown origin is wide or long, and what its columns hold. */
final class OwnShape {
  private final Head head;
  private final Row header;
  private final DateCells dates;
  private final List<Row> data;

  private OwnShape(Head head, Row header, DateCells dates) {
    this.head = head;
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
    int released = Heading.RELEASED.in(header);
    List<Integer> rest =
        IntStream.range(0, header.width())
            .filter(column -> !dates.uses(column) && column != released && !isAboutDates(column))
            // An unnamed column before the dates numbers the rows.
            .filter(column -> !header.isEmpty(column) || column > dates.column())
            .boxed()
            .toList();
    List<Integer> words = rest.stream().filter(this::isKey).toList();
    List<Integer> values = rest.stream().filter(column -> !words.contains(column)).toList();
    List<Integer> keys = identifying(words);
    int value = Heading.VALUE.in(header);
    List<Integer> numeric = values.stream().filter(column -> !isRemark(column)).toList();
    if (value != Heading.ABSENT && (!keys.isEmpty() || numeric.size() == 1)) {
      values = List.of(value);
    } else if (!keys.isEmpty()) {
      values = numeric;
    }
    boolean wide = keys.isEmpty() || (values.size() > 1 && isConstant(Shape.joining(keys)));
    return new Shape(header, dates, wide ? Shape.NO_KEY : Shape.joining(keys), values, released);
  }

  private boolean isAboutDates(int column) {
    return Heading.anyAt(header, column, Heading.YEAR, Heading.DAY, Heading.SUPERSEDED)
        || (Heading.PERIOD.isAt(header, column) && !header.word(column).equals("data"));
  }

  private boolean isRemark(int column) {
    return Heading.REMARK.isAt(header, column) || header.isEmpty(column);
  }

  /** Text in every row, under a heading that names series or with repeats that show it does. */
  private boolean isKey(int column) {
    if (data.isEmpty() || isRemark(column)) {
      return false;
    }
    boolean named = Heading.anyAt(header, column, Heading.IDENTIFIER, Heading.NAME, Heading.PLACE);
    if (!Head.isText(data.get(0), column)) {
      return named && data.stream().noneMatch(row -> row.isEmpty(column)) && repeats(column);
    }
    return named
        || (data.stream().allMatch(row -> Head.isText(row, column))
            && (repeats(dates.column()) || data.size() > 2 * distinct(column)));
  }

  private boolean repeats(int column) {
    return distinct(column) < data.size();
  }

  private long distinct(int column) {
    return data.stream().map(row -> row.text(column)).distinct().count();
  }

  /** A code makes a title beside it needless; a country still tells series apart. */
  private List<Integer> identifying(List<Integer> keys) {
    boolean coded = keys.stream().anyMatch(column -> Heading.IDENTIFIER.isAt(header, column));
    return keys.stream()
        .filter(
            column -> !coded || Heading.anyAt(header, column, Heading.IDENTIFIER, Heading.PLACE))
        .toList();
  }

  /** A column that says "US" all the way down does not make a wide table long. */
  private boolean isConstant(Function<Row, String> key) {
    String first = key.apply(data.get(0));
    boolean[] constant = {true};
    head.table()
        .scan(
            row -> {
              constant[0] =
                  row.line() <= header.line()
                      || key.apply(row).equals(first)
                      || !Head.hasNumber(row, dates.column());
              return constant[0];
            });
    return constant[0];
  }
}
