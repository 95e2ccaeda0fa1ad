package dev.turnpoint.publisher.internal.http.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.turnpoint.publisher.internal.http.Problem;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.ServerHttpRequest;
import java.io.IOException;
import java.io.InputStream;

/** A request's body as it was sent, whatever type it claims to have. */
final class Bodies {
  private static final int MOST_TEXT_BYTES = 1 << 20;

  private Bodies() {}

  static InputStream stream(HttpRequest<?> request) {
    return ((ServerHttpRequest<?>) request).byteBody().toInputStream();
  }

  static String text(HttpRequest<?> request) throws IOException {
    try (InputStream body = stream(request)) {
      byte[] bytes = body.readNBytes(MOST_TEXT_BYTES + 1);
      if (bytes.length > MOST_TEXT_BYTES) {
        throw new Problem(
            HttpStatus.REQUEST_ENTITY_TOO_LARGE, "body", "The body is over 1 MB. Shorten it.");
      }
      return new String(bytes, UTF_8);
    }
  }
}
