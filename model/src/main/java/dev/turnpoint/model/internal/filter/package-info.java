/** The Hamilton filter, smoother and backward sampler: regimes at given parameters. */
@NullMarked
package dev.turnpoint.model.internal.filter;

import org.jspecify.annotations.NullMarked;
