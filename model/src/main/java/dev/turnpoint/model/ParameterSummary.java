package dev.turnpoint.model;

import org.jspecify.annotations.Nullable;

/** The posterior of one parameter; {@code lower} and {@code upper} are its 5% and 95% quantiles. */
public record ParameterSummary(
    String name,
    @Nullable String owner,
    double mean,
    double deviation,
    double lower,
    double median,
    double upper) {}
