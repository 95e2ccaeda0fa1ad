/** Checks and previews a release before it is published. */
@NullMarked
package dev.turnpoint.ingest.internal.guard;

import org.jspecify.annotations.NullMarked;
