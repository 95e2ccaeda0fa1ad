/** What is read from parameter draws: summaries and forecasts. */
@NullMarked
package dev.turnpoint.model.internal.posterior;

import org.jspecify.annotations.NullMarked;
