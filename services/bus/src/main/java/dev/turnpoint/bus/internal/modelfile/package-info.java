/** Model definitions as YAML, and the built-in ones. */
@NullMarked
package dev.turnpoint.bus.internal.modelfile;

import org.jspecify.annotations.NullMarked;
