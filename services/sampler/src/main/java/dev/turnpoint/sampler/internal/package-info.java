/** The sampler service and its topology. */
@NullMarked
package dev.turnpoint.sampler.internal;

import org.jspecify.annotations.NullMarked;
