/** Rows of text cells, whatever the encoding, separator or workbook they came in. */
@NullMarked
package dev.turnpoint.ingest.internal.table;

import org.jspecify.annotations.NullMarked;
