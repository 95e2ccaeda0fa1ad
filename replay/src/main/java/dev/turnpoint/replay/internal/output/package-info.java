/** A replay's CSV files and the tables that people read. */
@NullMarked
package dev.turnpoint.replay.internal.output;

import org.jspecify.annotations.NullMarked;
