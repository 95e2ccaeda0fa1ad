package dev.turnpoint.formats.internal.data.layout;

import static dev.turnpoint.formats.internal.data.table.InputTable.quote;

import dev.turnpoint.formats.internal.data.ReadOptions;
import dev.turnpoint.formats.internal.data.series.DateHints;
import dev.turnpoint.formats.internal.data.series.Numbers;
import dev.turnpoint.formats.internal.data.series.PeriodLabel;
import dev.turnpoint.formats.internal.data.series.Vintage;
import dev.turnpoint.formats.internal.data.table.InputRow;
import dev.turnpoint.formats.internal.data.table.InputTable;
import dev.turnpoint.model.InputException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Recognises a table's layout from its first rows, trying the most particular kinds first. */
public final class LayoutDetector {
  private LayoutDetector() {}

  /** The layout, or none if the table has no dates with numbers. */
  public static Optional<Layout> recognise(InputTable table, ReadOptions options) {
    TablePreview preview = new TablePreview(table, table.head(), options);
    return fredDatabase(preview)
        .or(
            () ->
                AgencyTables.bls(preview)
                    .map(roles -> new DatesInColumn(preview, roles, FileFormat.BLS)))
        .or(
            () ->
                AgencyTables.sdmx(preview)
                    .map(roles -> new DatesInColumn(preview, roles, FileFormat.SDMX)))
        .or(() -> RealTimePeriods.recognise(preview, DateHints.NONE))
        .or(() -> YearsInRows.recognise(preview))
        .or(() -> DatesInHeader.recognise(preview, PeriodLabel::isCertain))
        .or(() -> HeaderSearch.in(preview.rows()).map(found -> datesDown(preview, found)))
        .or(() -> DatesInHeader.recognise(preview, cell -> PeriodLabel.parse(cell).isPresent()));
  }

  /** Reads the FRED API's observations of one series, whose name and frequency are known. */
  public static List<Vintage> readRealTimePeriods(
      InputTable table, ReadOptions options, String series, DateHints dateHints) {
    TablePreview preview = new TablePreview(table, table.head(), options);
    return RealTimePeriods.recognise(preview, dateHints)
        .map(it -> it.read(series))
        .orElse(List.of());
  }

  /** Why {@link #recognise} found nothing. */
  public static InputException unrecognised(InputTable table) {
    List<InputRow> rows = table.head();
    if (rows.isEmpty()) {
      return table.error(1, "the file is empty. Download or save it again.");
    }
    if (rows.size() == 1) {
      return table.error(rows.get(0).line(), "no row of data follows this line. Add the values.");
    }
    InputRow row =
        rows.stream().filter(one -> Numbers.hasNumber(one, -1)).findFirst().orElse(rows.get(1));
    return table.error(
        row.line(),
        "found no dates with numbers beside them; this row begins "
            + quote(row.text(0))
            + ". A table needs a header, a column of dates such as 2008-09 or 2008Q3, and a column"
            + " for each series.");
  }

  private static Optional<Layout> fredDatabase(TablePreview preview) {
    return preview
        .firstRow(row -> row.word(0).equals("sasdate") && row.width() > 1)
        .map(
            header -> {
              List<Integer> values = IntStream.range(1, header.width()).boxed().toList();
              ColumnRoles roles =
                  new ColumnRoles(
                      header, DateColumns.single(0), ColumnRoles.NO_KEY, values, Keyword.ABSENT);
              return new DatesInColumn(
                  preview,
                  roles,
                  isQuarterly(preview.below(header)) ? FileFormat.FRED_QD : FileFormat.FRED_MD);
            });
  }

  /** FRED-QD has a row of factors; should that be cut, its dates are three months apart. */
  private static boolean isQuarterly(List<InputRow> rows) {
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

  private static Layout datesDown(TablePreview preview, HeaderSearch.HeaderPosition found) {
    InputRow header = found.header();
    if (header == null) {
      throw preview
          .table()
          .error(
              found.firstDated().line(),
              "the values begin with no header above them. Add a row such as date,PAYEMS,INDPRO.");
    }
    ColumnRoles roles = ColumnRoleDetector.of(preview, header, found.dates());
    FileFormat format = roles.isWide() ? FileFormat.WIDE : FileFormat.LONG;
    if (preview.firstRow(row -> row.word(0).equals("uniqueidentifier")).isPresent()) {
      format = FileFormat.BOARD_COLUMNS;
    } else if (roles.isWide() && List.of("DATE", "observation_date").contains(header.text(0))) {
      format = FileFormat.FRED;
    }
    return new DatesInColumn(preview, roles, format);
  }
}
