/** Starts, burns in and runs several chains, and combines them into one posterior sample. */
@NullMarked
package dev.turnpoint.model.internal.chains;

import org.jspecify.annotations.NullMarked;
