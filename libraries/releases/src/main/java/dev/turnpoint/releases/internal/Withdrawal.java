package dev.turnpoint.releases.internal;

import dev.turnpoint.releases.Publication;
import java.time.Instant;
import java.util.List;

/**
 * Takes a release back. It carries the whole dataset without that release, so the sampler need not
 * read the archive again.
 *
 * @param released the time of the newest release that remains
 * @param afterId the dataset's last release when this was made
 */
public record Withdrawal(
    String id,
    String dataset,
    Instant released,
    String source,
    String withdrawnId,
    String afterId,
    List<HeldSeries> remaining)
    implements Publication {}
