/** What every route shares: problems, and the page's files. */
@NullMarked
package dev.turnpoint.publisher.internal.http;

import org.jspecify.annotations.NullMarked;
