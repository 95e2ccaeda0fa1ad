/** Suggests a model for a panel. */
@NullMarked
package dev.turnpoint.ingest.internal.starter;

import org.jspecify.annotations.NullMarked;
