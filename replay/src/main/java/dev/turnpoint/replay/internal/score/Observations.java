package dev.turnpoint.replay.internal.score;

import dev.turnpoint.model.Estimator;
import dev.turnpoint.model.ModelSpec;
import dev.turnpoint.model.Series;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A vintage's series in the units of their forecasts: transformed, and with their own sign. */
public final class Observations {
  private Observations() {}

  /** Clipped as for the model, so that the AR(1) benchmark treats outliers in the same way. */
  public static Map<String, Series> modelled(ModelSpec model, List<Series> data) {
    Map<String, Series> series = new LinkedHashMap<>();
    Estimator.of(model).observations(data).forEach(one -> series.put(one.name(), one));
    return series;
  }

  /** Not clipped: the outcomes against which forecasts are scored. */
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
