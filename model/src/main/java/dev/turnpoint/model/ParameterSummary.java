package dev.turnpoint.model;

import org.jspecify.annotations.Nullable;

/**
 * The posterior of one parameter, or of a function of parameters.
 *
 * @param name such as {@code p11} or {@code mean[2]}; regimes count from 1, the lowest
 * @param owner its series or group; null for the Markov chain
 * @param deviation the standard deviation
 * @param lower the 5% quantile
 * @param upper the 95% quantile
 */
public record ParameterSummary(
    String name,
    @Nullable String owner,
    double mean,
    double deviation,
    double lower,
    double median,
    double upper) {}
