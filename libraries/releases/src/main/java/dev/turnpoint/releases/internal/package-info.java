/** What a release does to a dataset, and how it is cut into records and stored. */
@NullMarked
package dev.turnpoint.releases.internal;

import org.jspecify.annotations.NullMarked;
