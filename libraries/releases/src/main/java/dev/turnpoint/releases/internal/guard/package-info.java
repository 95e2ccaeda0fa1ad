/** Checks and previews a release before it is published. */
@NullMarked
package dev.turnpoint.releases.internal.guard;

import org.jspecify.annotations.NullMarked;
