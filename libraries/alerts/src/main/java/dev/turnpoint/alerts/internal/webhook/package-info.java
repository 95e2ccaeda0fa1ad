/** Webhook and Slack targets, and one signed request to one. No other code uses their secrets. */
@NullMarked
package dev.turnpoint.alerts.internal.webhook;

import org.jspecify.annotations.NullMarked;
