package dev.turnpoint.model.internal.realtime;

import dev.turnpoint.model.CrossSection;
import dev.turnpoint.model.Diagnostics;
import dev.turnpoint.model.Forecast;
import dev.turnpoint.model.ParameterSummary;
import dev.turnpoint.model.Period;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Everything statistical that one update of a model says.
 *
 * @param settled false when a re-estimation on the same release follows
 * @param coldReason why the chains started afresh; null when they were warm, as in every filter
 * @param period the newest period
 * @param nowcast P(recession in the newest period) from the data released so far
 * @param observedShare the share of the available series that have a value for the newest period
 * @param change null for a model's first result
 * @param diagnostics those of the latest estimation
 * @param parameters empty in a filtering update
 * @param crossSection null unless settled
 */
public record Update(
    Kind kind,
    boolean settled,
    @Nullable String coldReason,
    Period period,
    double nowcast,
    double monteCarloError,
    double observedShare,
    List<String> absentSeries,
    List<String> warnings,
    @Nullable Change change,
    Diagnostics diagnostics,
    History history,
    Forecast forecast,
    List<Turn> turns,
    List<ParameterSummary> parameters,
    @Nullable CrossSection crossSection) {

  /** The two speeds. */
  public enum Kind {
    /** The stored parameter draws were run over the new data. */
    FILTER,
    /** The chains drew new parameters. */
    REESTIMATE
  }

  /** P(recession) in each period from {@code first}, with hindsight. */
  public record History(Period first, List<Double> filtered, List<Double> smoothed) {}
}
