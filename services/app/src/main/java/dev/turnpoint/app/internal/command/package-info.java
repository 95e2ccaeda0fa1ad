/** The commands, and the options that several share. */
@NullMarked
package dev.turnpoint.app.internal.command;

import org.jspecify.annotations.NullMarked;
