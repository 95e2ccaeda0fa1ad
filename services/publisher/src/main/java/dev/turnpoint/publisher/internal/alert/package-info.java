/** When an alert is raised and cleared. */
@NullMarked
package dev.turnpoint.publisher.internal.alert;

import org.jspecify.annotations.NullMarked;
