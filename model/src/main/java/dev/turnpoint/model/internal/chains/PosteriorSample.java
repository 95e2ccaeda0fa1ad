package dev.turnpoint.model.internal.chains;

import dev.turnpoint.model.Diagnostics;
import dev.turnpoint.model.internal.draws.StoredDraws;
import dev.turnpoint.model.internal.filter.RegimeProbabilities;
import java.util.List;

/**
 * The result of running the chains.
 *
 * @param probabilities averaged over every kept sweep
 * @param warnings what a reader should know about the estimation; the panel has its own
 */
public record PosteriorSample(
    RegimeProbabilities probabilities,
    Diagnostics diagnostics,
    StoredDraws draws,
    ChainCheckpoint checkpoint,
    List<String> warnings) {}
