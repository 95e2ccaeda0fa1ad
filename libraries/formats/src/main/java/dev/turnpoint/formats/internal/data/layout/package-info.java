/** Recognises how a table arranges its series and vintages. */
@NullMarked
package dev.turnpoint.formats.internal.data.layout;

import org.jspecify.annotations.NullMarked;
