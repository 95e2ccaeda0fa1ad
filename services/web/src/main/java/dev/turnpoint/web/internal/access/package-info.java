/** Who may call the server, whichever services it runs. */
@NullMarked
package dev.turnpoint.web.internal.access;

import org.jspecify.annotations.NullMarked;
