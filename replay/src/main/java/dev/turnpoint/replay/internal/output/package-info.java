/** A replay's CSV files and text tables. */
@NullMarked
package dev.turnpoint.replay.internal.output;

import org.jspecify.annotations.NullMarked;
