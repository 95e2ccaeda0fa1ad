/** Turns the files that people download into releases. */
@NullMarked
package dev.turnpoint.ingest.internal;

import org.jspecify.annotations.NullMarked;
