/** Scores real-time output against what happened. No model reads anything here. */
@NullMarked
package dev.turnpoint.replay.internal.score;

import org.jspecify.annotations.NullMarked;
