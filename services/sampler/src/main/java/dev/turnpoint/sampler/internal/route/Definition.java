package dev.turnpoint.sampler.internal.route;

import dev.turnpoint.bus.internal.modelfile.ModelFile;
import dev.turnpoint.bus.internal.release.Dataset;
import dev.turnpoint.bus.internal.release.HeldSeries;
import dev.turnpoint.bus.internal.release.SeriesKey;
import dev.turnpoint.model.Frequency;
import dev.turnpoint.model.ModelSpec;
import java.util.List;
import java.util.Optional;

/** A model's file and what it says. */
record Definition(String yaml, ModelSpec spec) {
  static Definition parse(String yaml, String name) {
    return new Definition(yaml, ModelFile.parse(yaml, "The definition of " + name));
  }

  /** The model's series in a dataset: at its own frequency if held, else monthly. */
  List<HeldSeries> dataIn(Dataset dataset) {
    List<HeldSeries> usable = find(dataset, Frequency.MONTHLY);
    // With nothing else, a monthly model is given quarterly series, so that it says what is wrong.
    return usable.isEmpty() ? find(dataset, Frequency.QUARTERLY) : usable;
  }

  private List<HeldSeries> find(Dataset dataset, Frequency fallback) {
    return spec.seriesNames().stream()
        .map(
            name ->
                dataset
                    .get(new SeriesKey(name, spec.frequency()))
                    .or(() -> dataset.get(new SeriesKey(name, fallback))))
        .flatMap(Optional::stream)
        .toList();
  }
}
