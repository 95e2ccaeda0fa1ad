/** Reads model files and data files, as the command line does. */
@NullMarked
package dev.turnpoint.formats;

import org.jspecify.annotations.NullMarked;
