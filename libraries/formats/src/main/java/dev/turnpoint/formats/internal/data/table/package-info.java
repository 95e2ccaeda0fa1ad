/** Rows of text cells, whatever the encoding, separator or workbook they came in. */
@NullMarked
package dev.turnpoint.formats.internal.data.table;

import org.jspecify.annotations.NullMarked;
