/** The sampler service: its topology, and the bytes that its two stages share. */
@NullMarked
package dev.turnpoint.sampler.internal;

import org.jspecify.annotations.NullMarked;
