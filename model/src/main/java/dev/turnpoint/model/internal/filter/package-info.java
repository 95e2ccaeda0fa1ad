/**
 * Regime probabilities and paths at given parameters: Hamilton's filter and the backward passes.
 */
@NullMarked
package dev.turnpoint.model.internal.filter;

import org.jspecify.annotations.NullMarked;
