/** Sources that run by themselves while the pipeline does. */
@NullMarked
package dev.turnpoint.ingest.internal.source;

import org.jspecify.annotations.NullMarked;
