package dev.turnpoint.ingest.internal.source;

import dev.turnpoint.ingest.internal.fred.FredDatabase;
import dev.turnpoint.ingest.internal.fred.FredKey;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The sources that a pipeline runs. The app provides it as a bean; without it there are none.
 *
 * @param settleTime how long a file in the inbox must stay unchanged before it is read
 * @param apiModels the models whose series are polled from the FRED API, which takes a key
 */
public record SourceSettings(
    @Nullable Path inbox,
    Duration settleTime,
    List<FredDatabase> databases,
    List<String> apiModels,
    Duration pollInterval,
    URI databaseAddress,
    URI apiAddress,
    @Nullable FredKey key) {}
