/** The connection to Kafka that every service shares: topics, serde, readers and writers. */
@NullMarked
package dev.turnpoint.bus.internal;

import org.jspecify.annotations.NullMarked;
