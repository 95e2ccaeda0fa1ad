package dev.turnpoint.model;

/** Whether a series' error variance depends on the regime. */
public enum Variance {
  SWITCHING,
  CONSTANT
}
