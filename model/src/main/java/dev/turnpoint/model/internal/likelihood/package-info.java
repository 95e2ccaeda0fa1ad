/** The model's dimensions, parameters and observation density; regimes count from 0, the lowest. */
@NullMarked
package dev.turnpoint.model.internal.likelihood;

import org.jspecify.annotations.NullMarked;
