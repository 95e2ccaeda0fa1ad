/** Recognises how a table arranges its series and vintages. */
@NullMarked
package dev.turnpoint.ingest.internal.layout;

import org.jspecify.annotations.NullMarked;
