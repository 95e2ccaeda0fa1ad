/** Estimation without a broker: one fit, and the Monte Carlo studies. */
@NullMarked
package dev.turnpoint.app.internal.command.fit;

import org.jspecify.annotations.NullMarked;
