/** Who may call the server, whichever services it runs. */
@NullMarked
package dev.turnpoint.publisher.internal.http.guard;

import org.jspecify.annotations.NullMarked;
