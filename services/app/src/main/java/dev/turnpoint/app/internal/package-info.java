/** The program's entry point. */
@NullMarked
package dev.turnpoint.app.internal;

import org.jspecify.annotations.NullMarked;
