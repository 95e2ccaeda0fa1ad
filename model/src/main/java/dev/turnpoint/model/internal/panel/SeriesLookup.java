package dev.turnpoint.model.internal.panel;

import dev.turnpoint.model.Frequency;
import dev.turnpoint.model.InputException;
import dev.turnpoint.model.ModelSpec;
import dev.turnpoint.model.Period;
import dev.turnpoint.model.Series;
import dev.turnpoint.model.Transform;
import dev.turnpoint.model.internal.panel.DataWarnings.Fault;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds a series in the data and brings it to the model's frequency and scale. */
final class SeriesLookup {
  private static final double MAX_VALUE = 1e15;

  /** Above this share of impossible levels, the series is taken not to be a level at all. */
  private static final double MAX_BAD_SHARE = 0.1;

  /** No transform looks further back. */
  private static final int MAX_LOOKBACK = 2;

  private final ModelSpec spec;
  private final DataWarnings warnings;
  private final Map<NameAndFrequency, Series> byKey = new HashMap<>();

  SeriesLookup(ModelSpec spec, List<Series> data, DataWarnings warnings) {
    this.spec = spec;
    this.warnings = warnings;
    for (Series series : data) {
      if (byKey.put(NameAndFrequency.of(series), series) != null) {
        throw new InputException("The data holds " + series.name() + " twice. Keep one.");
      }
    }
  }

  /** The series, moved {@code lag} periods later; empty, with a warning, if it cannot be used. */
  Optional<Series> transformed(String name, Transform transform, int lag) {
    return atModelFrequency(name)
        .map(series -> inSample(series, lag))
        .flatMap(series -> resolved(transform, series).flatMap(how -> apply(how, series, lag)));
  }

  private Optional<Series> atModelFrequency(String name) {
    Series own = byKey.get(new NameAndFrequency(name, spec.frequency()));
    Series monthly = byKey.get(new NameAndFrequency(name, Frequency.MONTHLY));
    if (own != null || monthly != null) {
      return Optional.ofNullable(own)
          .or(() -> Optional.ofNullable(monthly).map(Transforms::quarterly));
    }
    boolean coarse = byKey.containsKey(new NameAndFrequency(name, Frequency.QUARTERLY));
    return refuse(coarse ? Fault.TOO_COARSE : Fault.NOT_HELD, name);
  }

  /** Drops the periods that the sample does not need, so that bad values there raise no warning. */
  private Series inSample(Series series, int lag) {
    Series cut = spec.to().map(series::through).orElse(series);
    int skip = spec.from().map(from -> from.since(cut.first()) - lag - MAX_LOOKBACK).orElse(0);
    if (skip <= 0) {
      return cut;
    }
    double[] values = Arrays.copyOfRange(cut.values(), Math.min(skip, cut.size()), cut.size());
    return cut.withValues(cut.first().plus(skip), values);
  }

  private Optional<Transform> resolved(Transform transform, Series series) {
    if (transform != Transform.FILE_CODE) {
      return Optional.of(transform);
    }
    return series.transformCode().isPresent()
        ? Optional.of(Transform.ofCode(series.transformCode().getAsInt()))
        : refuse(Fault.NO_CODE, series.name());
  }

  private Optional<Series> apply(Transform transform, Series series, int lag) {
    double[] levels = series.values();
    int present = 0;
    int bad = 0;
    Period firstBad = series.first();
    for (int t = levels.length - 1; t >= 0; t--) {
      present += Double.isNaN(levels[t]) ? 0 : 1;
      if (Transforms.outsideDomain(transform, levels[t])) {
        bad++;
        firstBad = series.first().plus(t);
      }
    }
    if (bad > Math.max(1, MAX_BAD_SHARE * present)) {
      return refuse(Fault.NOT_LEVELS, series.name());
    }
    if (bad > 0) {
      warnings.add(Fault.BAD_LEVEL, series.name() + " in " + firstBad);
    }
    double[] values = Transforms.apply(transform, levels);
    for (double value : values) {
      if (Math.abs(value) > MAX_VALUE) {
        return refuse(Fault.TOO_LARGE, series.name());
      }
    }
    return Optional.of(series.withValues(series.first().plus(lag), values));
  }

  private <T> Optional<T> refuse(Fault fault, String name) {
    warnings.add(fault, name);
    return Optional.empty();
  }
}
