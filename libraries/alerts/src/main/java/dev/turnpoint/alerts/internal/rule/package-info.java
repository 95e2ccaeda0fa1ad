/** Alert rules: their fields, their wording and the topics that hold them. */
@NullMarked
package dev.turnpoint.alerts.internal.rule;

import org.jspecify.annotations.NullMarked;
