package dev.turnpoint.model.internal.engine;

import dev.turnpoint.model.Diagnostics;
import java.util.List;

/**
 * The result of running the chains.
 *
 * @param probabilities averaged over every kept sweep
 * @param warnings what a reader should know about the estimation; the panel has its own
 */
public record Run(
    Probabilities probabilities,
    Diagnostics diagnostics,
    Draws draws,
    ChainStates states,
    List<String> warnings) {}
