/** Streams releases through a pipeline and gathers what it said. */
@NullMarked
package dev.turnpoint.replay.internal;

import org.jspecify.annotations.NullMarked;
