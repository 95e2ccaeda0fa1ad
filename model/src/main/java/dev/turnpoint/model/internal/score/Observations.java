package dev.turnpoint.model.internal.score;

import dev.turnpoint.model.ModelSpec;
import dev.turnpoint.model.Series;
import dev.turnpoint.model.internal.panel.Panel;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A vintage's series in the units of their forecasts: transformed, and with their own sign. */
public final class Observations {
  private Observations() {}

  /** Clipped as the model sees them, so that a yardstick gets the same help with outliers. */
  public static Map<String, Series> modelled(ModelSpec model, List<Series> data) {
    Panel panel = Panel.prepare(model, data);
    Map<String, Series> series = new LinkedHashMap<>();
    for (int i = 0; i < panel.size(); i++) {
      double[] values = panel.row(i).clone();
      if (panel.inverted(i)) {
        for (int t = 0; t < values.length; t++) {
          values[t] = -values[t];
        }
      }
      series.put(panel.name(i), Series.of(panel.name(i), panel.first(), values));
    }
    return series;
  }

  /** Not clipped: what a forecast is judged on. */
  public static Map<String, Series> published(ModelSpec model, List<Series> data) {
    ModelSpec.Builder plain =
        ModelSpec.builder(model.name(), model.frequency())
            .groups(model.groups())
            .aggregate(model.aggregate());
    model.from().ifPresent(plain::from);
    model.to().ifPresent(plain::to);
    return modelled(plain.build(), data);
  }
}
