/** Whether chains have mixed. */
@NullMarked
package dev.turnpoint.model.internal.diagnostics;

import org.jspecify.annotations.NullMarked;
