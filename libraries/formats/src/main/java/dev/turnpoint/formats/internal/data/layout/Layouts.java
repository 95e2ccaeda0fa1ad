package dev.turnpoint.formats.internal.data.layout;

import dev.turnpoint.formats.internal.data.ReadOptions;
import dev.turnpoint.formats.internal.data.grid.Convention;
import dev.turnpoint.formats.internal.data.grid.Numbers;
import dev.turnpoint.formats.internal.data.grid.PeriodLabel;
import dev.turnpoint.formats.internal.data.grid.Vintage;
import dev.turnpoint.formats.internal.data.table.Row;
import dev.turnpoint.formats.internal.data.table.Table;
import dev.turnpoint.model.InputException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Recognises a table's layout from its first rows, trying the most particular kinds first. */
public final class Layouts {
  private Layouts() {}

  /** The layout, or none if the table has no dates with numbers. */
  public static Optional<Layout> recognise(Table table, ReadOptions options) {
    Head head = new Head(table, table.head(), options);
    return fredDatabase(head)
        .or(() -> AgencyShapes.bls(head).map(shape -> new DatesDown(head, shape, Format.BLS)))
        .or(() -> AgencyShapes.sdmx(head).map(shape -> new DatesDown(head, shape, Format.SDMX)))
        .or(() -> RealTimePeriods.recognise(head, Convention.NONE))
        .or(() -> YearsInRows.recognise(head))
        .or(() -> DatesAcross.recognise(head, PeriodLabel::isCertain))
        .or(() -> HeaderSearch.in(head.rows()).map(found -> datesDown(head, found)))
        .or(() -> DatesAcross.recognise(head, cell -> PeriodLabel.parse(cell).isPresent()));
  }

  /** Reads the FRED API's observations of one series, whose name and frequency are known. */
  public static List<Vintage> readRealTimePeriods(
      Table table, ReadOptions options, String series, Convention convention) {
    Head head = new Head(table, table.head(), options);
    return RealTimePeriods.recognise(head, convention).map(it -> it.read(series)).orElse(List.of());
  }

  /** Why {@link #recognise} found nothing. */
  public static InputException unrecognised(Table table) {
    List<Row> rows = table.head();
    if (rows.isEmpty()) {
      return table.error(1, "the file is empty. Download or save it again.");
    }
    if (rows.size() == 1) {
      return table.error(rows.get(0).line(), "no row of data follows this line. Add the values.");
    }
    Row row =
        rows.stream().filter(one -> Numbers.hasNumber(one, -1)).findFirst().orElse(rows.get(1));
    return table.error(
        row.line(),
        "found no dates with numbers beside them; this row begins "
            + Table.quote(row.text(0))
            + ". A table needs a header, a column of dates such as 2008-09 or 2008Q3, and a column"
            + " for each series.");
  }

  private static Optional<Layout> fredDatabase(Head head) {
    return head.firstRow(row -> row.word(0).equals("sasdate") && row.width() > 1)
        .map(
            header -> {
              List<Integer> values = IntStream.range(1, header.width()).boxed().toList();
              Shape shape =
                  new Shape(header, DateCells.single(0), Shape.NO_KEY, values, Heading.ABSENT);
              return new DatesDown(
                  head, shape, isQuarterly(head.below(header)) ? Format.FRED_QD : Format.FRED_MD);
            });
  }

  /** FRED-QD has a row of factors; should that be cut, its dates are three months apart. */
  private static boolean isQuarterly(List<Row> rows) {
    List<PeriodLabel> labels =
        rows.stream().flatMap(row -> PeriodLabel.parse(row.text(0)).stream()).limit(8).toList();
    return rows.stream().anyMatch(row -> row.word(0).equals("factors"))
        || threeMonthsApart(labels.stream().map(PeriodLabel::date).toList())
        || threeMonthsApart(labels.stream().map(PeriodLabel::preferringDayFirst).toList());
  }

  private static boolean threeMonthsApart(List<LocalDate> dates) {
    return dates.stream().map(LocalDate::getMonthValue).distinct().count() > 1
        && dates.stream().map(date -> date.getMonthValue() % 3).distinct().count() == 1;
  }

  private static Layout datesDown(Head head, HeaderSearch.Found found) {
    Row header = found.header();
    if (header == null) {
      throw head.table()
          .error(
              found.firstDated().line(),
              "the values begin with no header above them. Add a row such as date,PAYEMS,INDPRO.");
    }
    Shape shape = OwnShape.of(head, header, found.dates());
    Format format = shape.isWide() ? Format.WIDE : Format.LONG;
    if (head.firstRow(row -> row.word(0).equals("uniqueidentifier")).isPresent()) {
      format = Format.BOARD_COLUMNS;
    } else if (shape.isWide() && List.of("DATE", "observation_date").contains(header.text(0))) {
      format = Format.FRED;
    }
    return new DatesDown(head, shape, format);
  }
}
