/** What a replay reads: releases, a chronology and peers' probabilities. */
@NullMarked
package dev.turnpoint.app.internal.replay.input;

import org.jspecify.annotations.NullMarked;
