package dev.turnpoint.app.internal.replay;

import dev.turnpoint.app.internal.replay.input.Dates;
import dev.turnpoint.bus.internal.modelfile.ModelSource;
import dev.turnpoint.model.internal.score.Chronology;
import dev.turnpoint.model.internal.score.PublicationLags;
import dev.turnpoint.model.internal.score.TrackRecord;
import dev.turnpoint.schemas.AlertRule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What to replay, and what to judge it against.
 *
 * @param lags set when the releases are cut from one vintage
 */
public record Plan(
    ModelSource model,
    Dates dates,
    @Nullable PublicationLags lags,
    List<AlertRule> rules,
    Chronology chronology,
    List<TrackRecord> peers) {}
