/** The demo command. */
@NullMarked
package dev.turnpoint.app.internal.command.demo;

import org.jspecify.annotations.NullMarked;
