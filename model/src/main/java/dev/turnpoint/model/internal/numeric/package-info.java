/** Arithmetic, random variates and parallel loops that give the same bits on every JVM. */
@NullMarked
package dev.turnpoint.model.internal.numeric;

import org.jspecify.annotations.NullMarked;
