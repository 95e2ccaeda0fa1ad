/** The self-contained HTML report of a replay. */
@NullMarked
package dev.turnpoint.replay.internal.report;

import org.jspecify.annotations.NullMarked;
