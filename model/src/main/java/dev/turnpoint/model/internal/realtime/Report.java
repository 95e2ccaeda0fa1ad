package dev.turnpoint.model.internal.realtime;

import dev.turnpoint.model.CrossSection;
import dev.turnpoint.model.ModelSpec;
import dev.turnpoint.model.internal.engine.Probabilities;
import dev.turnpoint.model.internal.panel.Panel;
import dev.turnpoint.model.internal.posterior.Forecaster;
import dev.turnpoint.model.internal.posterior.Summaries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the probabilities that stored draws give on a panel into an {@link Update}. */
record Report(Panel panel, Fitted fitted, Probabilities probabilities) {
  Update ofFilter(boolean settled, Change change) {
    return update(Update.Kind.FILTER, settled, null, change);
  }

  /** The change is that of the filtering update before it. */
  Update ofReestimation(@Nullable String coldReason, @Nullable Change change) {
    Change carried = change == null ? null : change.reestimatedTo(probabilities.nowcast());
    return update(Update.Kind.REESTIMATE, true, coldReason, carried);
  }

  private Update update(
      Update.Kind kind, boolean settled, @Nullable String coldReason, @Nullable Change change) {
    ModelSpec spec = panel.spec();
    return new Update(
        kind,
        settled,
        coldReason,
        panel.last(),
        probabilities.nowcast(),
        probabilities.monteCarloError(),
        panel.observedShare(),
        panel.absent(),
        warnings(),
        change,
        fitted.diagnostics(),
        new Update.History(
            panel.first(), boxed(probabilities.filtered()), boxed(probabilities.smoothed())),
        Forecaster.forecast(panel, fitted.weights(panel), fitted.draws(), spec.sampling().seed()),
        TurningPoints.find(spec.turningRule(), panel.first(), probabilities.smoothed()),
        kind == Update.Kind.FILTER ? List.of() : Summaries.parameters(panel, fitted.draws()),
        settled ? crossSection() : null);
  }

  private List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (panel.observedShare() < 0.5) {
      warnings.add(
          "Only %s of %s series have a value for %s, so the nowcast leans on earlier periods."
              .formatted(
                  Math.round(panel.observedShare() * panel.size()), panel.size(), panel.last()));
    }
    if (!fitted.draws().covers(panel)) {
      warnings.add("Series that are new since the last estimation do not count until the next.");
    }
    warnings.addAll(panel.warnings());
    warnings.addAll(fitted.warnings());
    return List.copyOf(warnings);
  }

  private CrossSection crossSection() {
    double[] levels = {0.05, 0.25, 0.5, 0.75, 0.95};
    return new CrossSection(
        panel.first(),
        boxed(levels),
        Arrays.stream(Summaries.crossSection(panel, levels)).map(Report::boxed).toList());
  }

  private static List<Double> boxed(double[] values) {
    return Arrays.stream(values).boxed().toList();
  }
}
