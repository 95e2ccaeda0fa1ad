package dev.turnpoint.web.internal.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.MutableHttpResponse;

/** Answers that are not tables. */
final class Answers {
  private Answers() {}

  static MutableHttpResponse<byte[]> json(JsonNode body) {
    return HttpResponse.ok(body.toString().getBytes(UTF_8)).contentType(MediaType.APPLICATION_JSON);
  }
}
