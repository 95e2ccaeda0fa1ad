/** Avro in the Confluent wire format, and the schema registry behind it. */
@NullMarked
package dev.turnpoint.bus.internal.wire;

import org.jspecify.annotations.NullMarked;
