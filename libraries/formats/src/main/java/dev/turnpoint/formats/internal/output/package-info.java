/** Writes CSV that is safe in a spreadsheet, and events as JSON. */
@NullMarked
package dev.turnpoint.formats.internal.output;

import org.jspecify.annotations.NullMarked;
