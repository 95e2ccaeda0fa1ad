/** Runs each model's jobs in order, away from the stream thread. */
@NullMarked
package dev.turnpoint.sampler.internal.worker;

import org.jspecify.annotations.NullMarked;
