package dev.turnpoint.releases;

import java.time.Instant;

/**
 * One entry in a dataset's history: a {@link Release} or, in the pipeline, the withdrawal of one.
 */
public interface Publication {
  String id();

  String dataset();

  Instant released();

  String source();
}
