/** From published series to the observations that a model sees. */
@NullMarked
package dev.turnpoint.model.internal.panel;

import org.jspecify.annotations.NullMarked;
