/** Streams releases through a pipeline and gathers what it said. */
@NullMarked
package dev.turnpoint.app.internal.replay;

import org.jspecify.annotations.NullMarked;
