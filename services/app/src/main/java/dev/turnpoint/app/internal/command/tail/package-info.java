/** The tail command. */
@NullMarked
package dev.turnpoint.app.internal.command.tail;

import org.jspecify.annotations.NullMarked;
