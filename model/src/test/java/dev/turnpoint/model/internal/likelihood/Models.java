package dev.turnpoint.model.internal.likelihood;

import dev.turnpoint.model.Form;
import dev.turnpoint.model.Group;
import dev.turnpoint.model.ModelSpec;
import dev.turnpoint.model.Regressor;
import dev.turnpoint.model.Regressor.Coefficient;
import dev.turnpoint.model.Samples;
import dev.turnpoint.model.Series;
import dev.turnpoint.model.Transform;
import dev.turnpoint.model.internal.panel.Panel;
import java.util.List;

/** Three series in two groups, under each kind of equation. */
public final class Models {
  public static final int SERIES = 3;

  private Models() {}

  /** With regressors, the first group has one of each kind and the second only a fixed one. */
  public static ModelSpec.Builder spec(Form form, int lags, int regimes, boolean regressors) {
    List<Regressor> all =
        List.of(
            new Regressor("x0", Transform.NONE, 0, Coefficient.SWITCHING),
            new Regressor("x1", Transform.NONE, 0, Coefficient.SHARED),
            new Regressor("x2", Transform.NONE, 1, Coefficient.FIXED));
    Group first =
        new Group("first", Samples.group("first", 0, 2).members(), regressors ? all : List.of());
    Group second =
        new Group(
            "second",
            Samples.group("second", 2, 3).members(),
            regressors ? all.subList(2, 3) : List.of());
    return Samples.spec(SERIES)
        .form(form)
        .lags(lags)
        .regimes(regimes)
        .groups(List.of(first, second));
  }

  /** A panel for a definition, to be given its own rows. Its regressors are not centred on 0. */
  public static Panel frame(ModelSpec spec) {
    double[] level = Samples.spells(0.7, 40);
    List<Series> data = Samples.series(Samples.noisy(level, SERIES, 1, 1));
    double[][] regressors = Samples.noisy(level, 3, 1, 2);
    for (int r = 0; r < regressors.length; r++) {
      data.add(Series.of("x" + r, Samples.FIRST, regressors[r]));
    }
    return Panel.prepare(spec, data);
  }
}
