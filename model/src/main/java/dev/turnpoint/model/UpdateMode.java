package dev.turnpoint.model;

/** What a model does with changed data. One with no usable state starts cold in every mode. */
public enum UpdateMode {
  /** A filtering update, then a warm re-estimation if the model's {@link Reestimation} is due. */
  SCHEDULED,
  /** A filtering update alone, which does not count towards the next re-estimation. */
  FILTER_ONLY,
  /** A re-estimation from a cold start, as after a wrong release was withdrawn. */
  COLD_START
}
