/** Answers in rows and columns, as JSON or CSV. */
@NullMarked
package dev.turnpoint.publisher.internal.http.table;

import org.jspecify.annotations.NullMarked;
