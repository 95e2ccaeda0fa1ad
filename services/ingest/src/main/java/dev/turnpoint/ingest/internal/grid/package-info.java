/** Turns cells into series: numbers, period labels and frequencies. */
@NullMarked
package dev.turnpoint.ingest.internal.grid;

import org.jspecify.annotations.NullMarked;
