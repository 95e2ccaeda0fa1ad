/** The self-contained HTML report of a replay. */
@NullMarked
package dev.turnpoint.app.internal.replay.report;

import org.jspecify.annotations.NullMarked;
