/** Turns cells into series: numbers, period labels and frequencies. */
@NullMarked
package dev.turnpoint.formats.internal.data.series;

import org.jspecify.annotations.NullMarked;
