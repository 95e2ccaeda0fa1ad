/** What the sampler keeps in its stores and passes between its stages, and in which bytes. */
@NullMarked
package dev.turnpoint.sampler.internal.state;

import org.jspecify.annotations.NullMarked;
