package dev.turnpoint.app.internal.replay;

import dev.turnpoint.bus.internal.release.Release;
import dev.turnpoint.schemas.ForecastEvent;
import java.util.List;

/**
 * A release that has been through the pipeline.
 *
 * @param forecast the parts of the settled forecast; empty if there was no result
 */
public record Step(Release release, Outcome outcome, List<ForecastEvent> forecast) {}
