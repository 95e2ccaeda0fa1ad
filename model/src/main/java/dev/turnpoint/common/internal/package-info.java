/** Helpers with no statistics in them, which the model and the other modules share. */
@NullMarked
package dev.turnpoint.common.internal;

import org.jspecify.annotations.NullMarked;
