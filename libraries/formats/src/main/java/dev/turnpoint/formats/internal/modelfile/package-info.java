/** Model definitions as YAML, and the built-in ones. */
@NullMarked
package dev.turnpoint.formats.internal.modelfile;

import org.jspecify.annotations.NullMarked;
