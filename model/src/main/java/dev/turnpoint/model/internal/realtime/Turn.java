package dev.turnpoint.model.internal.realtime;

import dev.turnpoint.model.Period;

/**
 * A turning point in the smoothed history.
 *
 * @param peak true for a peak, false for a trough
 * @param period the last period of the phase that ends
 */
public record Turn(boolean peak, Period period) {}
