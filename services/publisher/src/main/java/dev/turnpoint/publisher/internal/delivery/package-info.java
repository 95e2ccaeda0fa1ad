/** Takes alerts to webhooks and Slack. The only code that uses a target's secrets. */
@NullMarked
package dev.turnpoint.publisher.internal.delivery;

import org.jspecify.annotations.NullMarked;
