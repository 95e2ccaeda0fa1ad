/** Releases of data, and the nowcaster that takes them one by one with no Kafka. */
@NullMarked
package dev.turnpoint.releases;

import org.jspecify.annotations.NullMarked;
