/** Thinned parameter draws, kept for filtering updates, summaries and forecasts. */
@NullMarked
package dev.turnpoint.model.internal.draws;

import org.jspecify.annotations.NullMarked;
