package dev.turnpoint.formats.internal.data.layout;

import dev.turnpoint.formats.internal.data.ReadOptions;
import dev.turnpoint.formats.internal.data.table.InputRow;
import dev.turnpoint.formats.internal.data.table.InputTable;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A table with its first rows, from which its layout is recognised. */
record TablePreview(InputTable table, List<InputRow> rows, ReadOptions options) {
  private static final Pattern SERIES_ID = Pattern.compile("(?i)series id:? +(\\S+)");

  Optional<InputRow> firstRow(Predicate<InputRow> wanted) {
    return rows.stream().filter(wanted).findFirst();
  }

  /** The previewed rows that follow the given one. */
  List<InputRow> below(InputRow row) {
    return rows.stream().filter(other -> other.line() > row.line()).toList();
  }

  /** The name of a lone series: from a "Series Id:" line above the header, else the default. */
  String seriesName(InputRow header, String defaultName) {
    for (InputRow row : rows) {
      if (row.line() < header.line() && row.width() <= 3) {
        Matcher id = SERIES_ID.matcher(String.join(" ", row.texts()));
        if (id.matches()) {
          return id.group(1);
        }
      }
    }
    return defaultName;
  }
}
