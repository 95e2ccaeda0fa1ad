/** What commands print: tables and progress. */
@NullMarked
package dev.turnpoint.app.internal.console;

import org.jspecify.annotations.NullMarked;
