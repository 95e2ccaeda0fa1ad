package dev.turnpoint.formats.internal.data.layout;

import dev.turnpoint.formats.internal.data.ReadOptions;
import dev.turnpoint.formats.internal.data.grid.Convention;
import dev.turnpoint.formats.internal.data.grid.Grid;
import dev.turnpoint.formats.internal.data.grid.Labels;
import dev.turnpoint.formats.internal.data.grid.PeriodLabel;
import dev.turnpoint.formats.internal.data.grid.Vintage;
import dev.turnpoint.formats.internal.data.table.Table;
import dev.turnpoint.model.Series;
import dev.turnpoint.releases.internal.Overlay;
import dev.turnpoint.releases.internal.SeriesKey;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Sorts a grid with a column for each vintage of each series into vintages. */
final class VintageColumns {
  private VintageColumns() {}

  static List<Vintage> of(
      Grid grid, VintageNames names, String loneSeries, Table table, ReadOptions options) {
    List<Series> columns = grid.series(Convention.NONE);
    Labels dates = new Labels(table);
    int[] numbers =
        columns.stream().mapToInt(c -> dates.require(names.date(c.name()), 1)).toArray();
    List<PeriodLabel> settled = dates.settle(options.dateOrder(), null);
    Map<SeriesKey, NavigableMap<LocalDate, Series>> histories = new LinkedHashMap<>();
    for (int i = 0; i < numbers.length; i++) {
      Series column = columns.get(i);
      String name = names.series(column.name());
      Series one = Series.of(name.isEmpty() ? loneSeries : name, column.first(), column.values());
      histories
          .computeIfAbsent(SeriesKey.of(one), unused -> new TreeMap<>())
          .put(names.released(settled.get(numbers[i])), one);
    }
    NavigableMap<LocalDate, List<Series>> byDate = new TreeMap<>();
    for (NavigableMap<LocalDate, Series> history : histories.values()) {
      if (names != VintageNames.PHILADELPHIA && holdsOnlyChanges(history.values())) {
        carryForward(history);
        options.note(
            table.name()
                + ": its vintages hold only new and revised values, so each was laid over the"
                + " one before.");
      }
      history.forEach(
          (date, one) -> byDate.computeIfAbsent(date, unused -> new ArrayList<>()).add(one));
    }
    return byDate.entrySet().stream().map(e -> Vintage.of(e.getKey(), e.getValue())).toList();
  }

  /** Whole vintages repeat nearly all that was known; lists of changes repeat under half. */
  private static boolean holdsOnlyChanges(Collection<Series> vintages) {
    long known = 0;
    long repeated = 0;
    Series held = null;
    for (Series vintage : vintages) {
      if (held != null) {
        for (int t = 0; t < held.size(); t++) {
          if (!Double.isNaN(held.at(t))) {
            known++;
            repeated += Double.isNaN(vintage.at(held.first().plus(t))) ? 0 : 1;
          }
        }
      }
      held = held == null ? vintage : Overlay.of(held, vintage);
    }
    return 2 * repeated < known;
  }

  private static void carryForward(NavigableMap<LocalDate, Series> history) {
    Series held = null;
    for (Map.Entry<LocalDate, Series> vintage : history.entrySet()) {
      held = held == null ? vintage.getValue() : Overlay.of(held, vintage.getValue());
      vintage.setValue(held);
    }
  }
}
