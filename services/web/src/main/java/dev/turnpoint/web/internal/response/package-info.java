/** The bodies of the API's responses. JSON, CSV and the OpenAPI schemas all come from them. */
@NullMarked
package dev.turnpoint.web.internal.response;

import org.jspecify.annotations.NullMarked;
