/** What every route shares: problems, and the page's files. */
@NullMarked
package dev.turnpoint.web.internal;

import org.jspecify.annotations.NullMarked;
