/** Starts, watches and stops the services in one process. */
@NullMarked
package dev.turnpoint.app.internal.pipeline;

import org.jspecify.annotations.NullMarked;
