/** Streams releases through a pipeline and collects the results. */
@NullMarked
package dev.turnpoint.replay.internal;

import org.jspecify.annotations.NullMarked;
