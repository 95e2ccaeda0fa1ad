package dev.turnpoint.formats.internal.data.layout;

import dev.turnpoint.formats.internal.data.table.InputRow;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The long tables that statistical agencies publish, known by their headers. */
final class AgencyTables {
  private static final Set<String> SDMX_PREAMBLE =
      Set.of("dataflow", "lastupdate", "structure", "structureid", "structurename", "action");

  private AgencyTables() {}

  /** A BLS flat file: series_id, year, period, value. */
  static Optional<ColumnRoles> bls(TablePreview preview) {
    List<String> needed = List.of("seriesid", "year", "period", "value");
    return preview
        .firstRow(row -> row.width() < 20 && Keyword.words(row).containsAll(needed))
        .map(
            header -> {
              List<String> words = Keyword.words(header);
              return new ColumnRoles(
                  header,
                  DateColumns.withYear(header, words.indexOf("year")),
                  ColumnRoles.joining(List.of(words.indexOf("seriesid"))),
                  List.of(words.indexOf("value")),
                  Keyword.ABSENT);
            });
  }

  /** SDMX-CSV 1 and 2, with codes, labels or both. A series is named by its SDMX key. */
  static Optional<ColumnRoles> sdmx(TablePreview preview) {
    List<String> needed = List.of("TIME_PERIOD", "OBS_VALUE");
    return preview
        .firstRow(row -> row.width() < 200 && codes(row).containsAll(needed))
        .map(AgencyTables::sdmx);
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
        dimensions.isEmpty() ? ColumnRoles.NO_KEY : key,
        List.of(value),
        Keyword.ABSENT);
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
