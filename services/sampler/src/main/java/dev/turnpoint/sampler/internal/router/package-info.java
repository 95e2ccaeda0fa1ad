/** Turns the log of releases and definitions into each model's jobs. */
@NullMarked
package dev.turnpoint.sampler.internal.router;

import org.jspecify.annotations.NullMarked;
