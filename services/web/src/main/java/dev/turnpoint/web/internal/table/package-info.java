/** Answers in rows and columns, as JSON or CSV. */
@NullMarked
package dev.turnpoint.web.internal.table;

import org.jspecify.annotations.NullMarked;
