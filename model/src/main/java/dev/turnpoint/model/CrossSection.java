package dev.turnpoint.model;

import java.util.List;

/** For each level, the quantile of the transformed series in each period; NaN without data. */
public record CrossSection(Period first, List<Double> levels, List<List<Double>> quantiles) {}
