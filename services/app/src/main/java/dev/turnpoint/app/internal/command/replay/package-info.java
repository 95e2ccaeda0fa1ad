/** The replay command. */
@NullMarked
package dev.turnpoint.app.internal.command.replay;

import org.jspecify.annotations.NullMarked;
