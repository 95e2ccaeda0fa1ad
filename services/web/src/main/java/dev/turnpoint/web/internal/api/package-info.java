/** The routes under /api/v1, which openapi.yaml describes. */
@NullMarked
package dev.turnpoint.web.internal.api;

import org.jspecify.annotations.NullMarked;
