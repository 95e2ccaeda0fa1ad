/** The commands that bring data in, and the options for reading files. */
@NullMarked
package dev.turnpoint.app.internal.command.ingest;

import org.jspecify.annotations.NullMarked;
