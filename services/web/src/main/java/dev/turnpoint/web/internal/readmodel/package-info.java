/** What one process knows of every model, built by reading the topics. */
@NullMarked
package dev.turnpoint.web.internal.readmodel;

import org.jspecify.annotations.NullMarked;
