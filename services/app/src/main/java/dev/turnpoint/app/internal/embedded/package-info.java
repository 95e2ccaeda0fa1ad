/** The broker and schema registry that run inside the process when no Kafka is given. */
@NullMarked
package dev.turnpoint.app.internal.embedded;

import org.jspecify.annotations.NullMarked;
