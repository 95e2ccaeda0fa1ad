/** Writes releases to their topic and reads them back. */
@NullMarked
package dev.turnpoint.bus.internal.archive;

import org.jspecify.annotations.NullMarked;
