/** The commands that manage alert rules. */
@NullMarked
package dev.turnpoint.app.internal.command.alert;

import org.jspecify.annotations.NullMarked;
