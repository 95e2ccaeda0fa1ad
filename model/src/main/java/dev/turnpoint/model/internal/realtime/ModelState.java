package dev.turnpoint.model.internal.realtime;

import dev.turnpoint.model.Period;
import dev.turnpoint.model.Series;
import java.util.List;

/**
 * All that a model carries from one release to the next.
 *
 * @param fingerprint the {@link Fingerprint} of the definition that made it
 * @param data the series as last held, against which the next release shows what is new or revised
 */
public record ModelState(
    String fingerprint,
    List<Series> data,
    Period period,
    double nowcast,
    StoredPosterior fitted,
    int releasesSinceFit) {}
