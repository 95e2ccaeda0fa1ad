package dev.turnpoint.replay.internal;

import dev.turnpoint.schemas.ProbabilityEvent;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of one release: a result, or the reason for none.
 *
 * @param event the settled result; null if there was none
 * @param problem why there was none; else empty
 */
public record ReleaseOutcome(
    String releaseId,
    LocalDate released,
    String source,
    @Nullable ProbabilityEvent event,
    String problem) {}
