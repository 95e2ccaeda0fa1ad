/** Suggests a model for a panel. */
@NullMarked
package dev.turnpoint.formats.internal.starter;

import org.jspecify.annotations.NullMarked;
