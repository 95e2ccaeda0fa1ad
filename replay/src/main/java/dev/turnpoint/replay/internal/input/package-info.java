/** What a replay reads: releases, a chronology and peers' probabilities. */
@NullMarked
package dev.turnpoint.replay.internal.input;

import org.jspecify.annotations.NullMarked;
