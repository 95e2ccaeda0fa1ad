/** Releases, and the dataset that a sequence of them adds up to. */
@NullMarked
package dev.turnpoint.bus.internal.release;

import org.jspecify.annotations.NullMarked;
