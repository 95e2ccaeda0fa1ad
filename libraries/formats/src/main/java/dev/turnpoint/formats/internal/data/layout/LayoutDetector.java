package dev.turnpoint.formats.internal.data.layout;

import dev.turnpoint.formats.internal.data.ReadOptions;
import dev.turnpoint.formats.internal.data.series.DateHints;
import dev.turnpoint.formats.internal.data.series.Numbers;
import dev.turnpoint.formats.internal.data.series.PeriodLabel;
import dev.turnpoint.formats.internal.data.series.Vintage;
import dev.turnpoint.formats.internal.data.table.InputRow;
import dev.turnpoint.formats.internal.data.table.InputTable;
import dev.turnpoint.model.InputException;
import java.util.List;
import java.util.Optional;

/** Recognises a table's layout from its first rows, trying the most specific formats first. */
public final class LayoutDetector {
  private LayoutDetector() {}

  /** The layout, or none if the table has no dates with numbers. */
  public static Optional<Layout> recognise(InputTable table, ReadOptions options) {
    TablePreview preview = new TablePreview(table, table.head(), options);
    return AgencyTables.fredDatabase(preview)
        .or(() -> AgencyTables.bls(preview))
        .or(() -> AgencyTables.sdmx(preview))
        .or(() -> RealTimePeriods.recognise(preview, DateHints.NONE))
        .or(() -> YearsInRows.recognise(preview))
        .or(() -> DatesInHeader.recognise(preview, PeriodLabel::isCertain))
        .or(() -> HeaderSearch.in(preview.rows()).map(found -> datesInColumn(preview, found)))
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

  /** The error for a table in which {@link #recognise} found nothing. */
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
            + InputTable.quote(row.text(0))
            + ". A table needs a header, a column of dates such as 2008-09 or 2008Q3, and a column"
            + " for each series.");
  }

  private static Layout datesInColumn(TablePreview preview, HeaderSearch.HeaderPosition found) {
    InputTable table = preview.table();
    InputRow header = found.header();
    if (header == null) {
      throw table.error(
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
