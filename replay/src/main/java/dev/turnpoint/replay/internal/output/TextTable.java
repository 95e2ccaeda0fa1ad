package dev.turnpoint.replay.internal.output;

import java.util.ArrayList;
import java.util.List;

/**
 * A table of formatted text, for the terminal or the report.
 *
 * @param labels how many leading columns hold words; the rest hold figures
 */
public record TextTable(int labels, List<String> header, List<List<String>> rows) {

  static TextTable of(int labels, String... header) {
    return new TextTable(labels, List.of(header), new ArrayList<>());
  }

  void add(String... cells) {
    rows.add(List.of(cells));
  }
}
