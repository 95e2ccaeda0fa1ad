/** The delivery service: queues and retries the alerts of each target. */
@NullMarked
package dev.turnpoint.delivery.internal;

import org.jspecify.annotations.NullMarked;
