/** The full conditionals of the parameters, and the sweep of one chain through them. */
@NullMarked
package dev.turnpoint.model.internal.gibbs;

import org.jspecify.annotations.NullMarked;
