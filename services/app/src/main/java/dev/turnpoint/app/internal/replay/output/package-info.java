/** A replay's CSV files and the tables that people read. */
@NullMarked
package dev.turnpoint.app.internal.replay.output;

import org.jspecify.annotations.NullMarked;
