/** Turns the files that people download into releases. */
@NullMarked
package dev.turnpoint.formats.internal.data;

import org.jspecify.annotations.NullMarked;
