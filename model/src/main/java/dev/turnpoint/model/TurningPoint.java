package dev.turnpoint.model;

/**
 * A turning point in the smoothed history.
 *
 * @param peak true for a peak, false for a trough
 * @param period the last period of the phase that ends
 */
public record TurningPoint(boolean peak, Period period) {}
