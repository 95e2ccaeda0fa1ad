package dev.turnpoint.web.internal.api;

import io.micronaut.core.annotation.Introspected;
import io.micronaut.http.annotation.PathVariable;
import io.micronaut.http.annotation.QueryValue;
import io.swagger.v3.oas.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Which model's results a request wants, and as of when. */
@Introspected
record ResultQuery(
    @PathVariable String model,
    @Parameter(description = QueryParameters.AS_OF) @QueryValue @Nullable String asOf) {}
