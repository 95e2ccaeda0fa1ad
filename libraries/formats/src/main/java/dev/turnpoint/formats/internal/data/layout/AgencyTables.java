package dev.turnpoint.formats.internal.data.layout;

import static dev.turnpoint.formats.internal.data.layout.ColumnRoles.NO_KEY;
import static dev.turnpoint.formats.internal.data.layout.Keyword.ABSENT;

import dev.turnpoint.formats.internal.data.series.PeriodLabel;
import dev.turnpoint.formats.internal.data.table.InputRow;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Recognises the tables of FRED-MD, FRED-QD, the BLS and SDMX by their headers. */
final class AgencyTables {
  private static final Set<String> SDMX_PREAMBLE =
      Set.of("dataflow", "lastupdate", "structure", "structureid", "structurename", "action");

  private AgencyTables() {}

  /** FRED-MD or FRED-QD, whose first column is sasdate. */
  static Optional<Layout> fredDatabase(TablePreview preview) {
    return preview
        .firstRow(row -> row.word(0).equals("sasdate") && row.width() > 1)
        .map(header -> fredDatabase(preview, header));
  }

  private static Layout fredDatabase(TablePreview preview, InputRow header) {
    List<Integer> values = IntStream.range(1, header.width()).boxed().toList();
    ColumnRoles roles = new ColumnRoles(header, DateColumns.single(0), NO_KEY, values, ABSENT);
    boolean quarterly = isQuarterly(preview.below(header));
    return new DatesInColumn(preview, roles, quarterly ? FileFormat.FRED_QD : FileFormat.FRED_MD);
  }

  /** FRED-QD has a row named factors, and dates three months apart. Either is enough. */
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

  /** A BLS flat file: series_id, year, period, value. */
  static Optional<Layout> bls(TablePreview preview) {
    List<String> needed = List.of("seriesid", "year", "period", "value");
    return preview
        .firstRow(row -> row.width() < 20 && Keyword.words(row).containsAll(needed))
        .map(header -> new DatesInColumn(preview, bls(header), FileFormat.BLS));
  }

  private static ColumnRoles bls(InputRow header) {
    List<String> words = Keyword.words(header);
    DateColumns dates = DateColumns.withYear(header, words.indexOf("year"));
    Function<InputRow, String> key = ColumnRoles.joining(List.of(words.indexOf("seriesid")));
    return new ColumnRoles(header, dates, key, List.of(words.indexOf("value")), ABSENT);
  }

  /** SDMX-CSV 1 and 2, with codes, labels or both. A series is named by its SDMX key. */
  static Optional<Layout> sdmx(TablePreview preview) {
    List<String> needed = List.of("TIME_PERIOD", "OBS_VALUE");
    return preview
        .firstRow(row -> row.width() < 200 && codes(row).containsAll(needed))
        .map(header -> new DatesInColumn(preview, sdmx(header), FileFormat.SDMX));
  }

  private static ColumnRoles sdmx(InputRow header) {
    List<String> codes = codes(header);
    int period = codes.indexOf("TIME_PERIOD");
    int value = codes.indexOf("OBS_VALUE");
    // With labels in columns of their own, each code is followed by its label.
    int step = codes.contains("STRUCTURE_NAME") && value - period > 1 ? 2 : 1;
    List<Integer> dimensions =
        codes.contains("KEY")
            ? List.of(codes.indexOf("KEY"))
            : IntStream.range(0, value)
                .filter(column -> column != period && (period - column) % step == 0)
                .filter(column -> !SDMX_PREAMBLE.contains(header.word(column)))
                .boxed()
                .toList();
    Function<InputRow, String> key =
        row -> dimensions.stream().map(c -> code(row.text(c))).collect(Collectors.joining("."));
    return new ColumnRoles(
        header,
        DateColumns.single(period),
        dimensions.isEmpty() ? NO_KEY : key,
        List.of(value),
        ABSENT);
  }

  private static List<String> codes(InputRow header) {
    return header.texts().stream().map(AgencyTables::code).toList();
  }

  /** The code in a cell such as "DE: Germany". */
  private static String code(String cell) {
    int colon = cell.indexOf(':');
    return colon < 0 ? cell : cell.substring(0, colon).strip();
  }
}
