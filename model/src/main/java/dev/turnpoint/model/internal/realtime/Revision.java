package dev.turnpoint.model.internal.realtime;

import dev.turnpoint.model.Series;
import dev.turnpoint.model.internal.numeric.Rows;
import dev.turnpoint.model.internal.panel.NameAndFrequency;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The data with a release's revisions but without its new observations. Every value comes from the
 * release, so a rebased index is never spliced to its earlier levels.
 *
 * @param revises whether an earlier value has changed or been removed
 * @param adds whether there is a value where there was none
 */
record Revision(List<Series> data, boolean revises, boolean adds) {
  static Revision between(List<Series> before, List<Series> after) {
    Map<NameAndFrequency, Series> unmatched = new HashMap<>();
    before.forEach(series -> unmatched.put(NameAndFrequency.of(series), series));
    List<Series> data = new ArrayList<>();
    boolean revises = false;
    boolean adds = false;
    for (Series series : after) {
      Series old = unmatched.remove(NameAndFrequency.of(series));
      if (old == null) {
        adds = true;
      } else {
        Series revised = onCellsOf(old, series);
        data.add(revised);
        revises |= !revised.equals(old);
        adds |= Rows.present(series.values()).length > Rows.present(revised.values()).length;
      }
    }
    return new Revision(data, revises || !unmatched.isEmpty(), adds);
  }

  private static Series onCellsOf(Series old, Series series) {
    int offset = old.first().since(series.first());
    double[] values = old.values();
    for (int t = 0; t < values.length; t++) {
      values[t] = Double.isNaN(values[t]) ? Double.NaN : series.at(offset + t);
    }
    return series.withValues(old.first(), values);
  }
}
