package dev.turnpoint.model;

/** How often a series is observed. */
public enum Frequency {
  MONTHLY(12),
  QUARTERLY(4);

  private final int periodsPerYear;

  Frequency(int periodsPerYear) {
    this.periodsPerYear = periodsPerYear;
  }

  public int periodsPerYear() {
    return periodsPerYear;
  }

  /** The length of one period in months. */
  public int months() {
    return 12 / periodsPerYear;
  }
}
