/** The publisher's topology: posteriors and rules in, the public topics out. */
@NullMarked
package dev.turnpoint.publisher.internal;

import org.jspecify.annotations.NullMarked;
