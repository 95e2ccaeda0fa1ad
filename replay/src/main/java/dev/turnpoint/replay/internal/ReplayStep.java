package dev.turnpoint.replay.internal;

import dev.turnpoint.releases.Release;
import dev.turnpoint.schemas.ForecastEvent;
import java.util.List;

/**
 * A release that has been through the pipeline.
 *
 * @param forecast the parts of the settled forecast; empty if there was no result
 */
public record ReplayStep(Release release, ReleaseOutcome outcome, List<ForecastEvent> forecast) {}
