/** Alert rules: their fields, their life cycle and their catalogue. */
@NullMarked
package dev.turnpoint.publisher.internal.alert;

import org.jspecify.annotations.NullMarked;
