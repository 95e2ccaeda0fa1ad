package dev.turnpoint.releases.internal;

import dev.turnpoint.model.Series;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A series as a dataset holds it, with what is known of the release that last set it. */
public record HeldSeries(
    Series series, Instant released, @Nullable String collection, boolean pseudoRealTime) {}
