/** The Gibbs sampler and the regime filter. Regimes count from 0, the lowest. */
@NullMarked
package dev.turnpoint.model.internal.engine;

import org.jspecify.annotations.NullMarked;
