/** The model command. */
@NullMarked
package dev.turnpoint.app.internal.command.model;

import org.jspecify.annotations.NullMarked;
