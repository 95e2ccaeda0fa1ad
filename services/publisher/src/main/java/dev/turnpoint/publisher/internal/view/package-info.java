/** What one process knows of every model, built by reading the topics. */
@NullMarked
package dev.turnpoint.publisher.internal.view;

import org.jspecify.annotations.NullMarked;
