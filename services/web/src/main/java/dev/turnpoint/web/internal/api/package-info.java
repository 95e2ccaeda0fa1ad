/** The routes under /api/v1, whose Javadoc and method names go into the OpenAPI document. */
@NullMarked
package dev.turnpoint.web.internal.api;

import org.jspecify.annotations.NullMarked;
