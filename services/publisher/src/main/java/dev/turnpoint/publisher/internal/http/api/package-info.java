/** The routes under /api/v1, which openapi.yaml describes. */
@NullMarked
package dev.turnpoint.publisher.internal.http.api;

import org.jspecify.annotations.NullMarked;
