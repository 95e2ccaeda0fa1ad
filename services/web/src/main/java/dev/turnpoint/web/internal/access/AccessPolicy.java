package dev.turnpoint.web.internal.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.turnpoint.web.internal.PageController;
import dev.turnpoint.web.internal.Problem;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpStatus;
import java.security.MessageDigest;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Decides from a request's method, path and headers whether it is allowed. */
final class AccessPolicy {
  private static final Pattern LOOPBACK =
      Pattern.compile(
          "(localhost|127(\\.\\d{1,3}){3}|\\[(::1|0:0:0:0:0:0:0:1)])(:\\d+)?",
          Pattern.CASE_INSENSITIVE);
  private static final Set<String> READING = Set.of("GET", "HEAD");
  private static final Set<String> OPEN =
      Set.of("/health/liveness", "/health/readiness", "/api/v1/openapi.json");
  private static final String BEARER = "Bearer ";

  private final String token;

  /** An empty token means none. The server then listens on loopback only. */
  AccessPolicy(String token) {
    this.token = token.strip();
  }

  Optional<Problem> refusal(String method, String path, Function<String, @Nullable String> header) {
    String host = header.apply(HttpHeaders.HOST);
    // A site can point a name of its own at 127.0.0.1, but the browser then sends that name.
    if (token.isEmpty() && (host == null || !LOOPBACK.matcher(host).matches())) {
      return forbidden(
          HttpHeaders.HOST,
          "Without a token this server answers only as localhost or 127.0.0.1. To use another name, start it with a token.");
    }
    boolean reading = READING.contains(method);
    if (!reading && fromAnotherOrigin(host, header)) {
      return forbidden(
          HttpHeaders.ORIGIN, "A page on another origin may not change anything here.");
    }
    boolean open = reading && (OPEN.contains(path) || PageController.PATHS.matcher(path).matches());
    if (token.isEmpty() || open || bearsToken(header.apply(HttpHeaders.AUTHORIZATION))) {
      return Optional.empty();
    }
    return Optional.of(
        new Problem(
            HttpStatus.UNAUTHORIZED,
            HttpHeaders.AUTHORIZATION,
            "The token is missing or wrong. Send the header 'Authorization: Bearer TOKEN'."));
  }

  /** Only browsers send these two headers, and a page cannot forge them. */
  private static boolean fromAnotherOrigin(
      @Nullable String host, Function<String, @Nullable String> header) {
    String origin = header.apply(HttpHeaders.ORIGIN);
    if (origin != null) {
      return !origin.equalsIgnoreCase("http://" + host)
          && !origin.equalsIgnoreCase("https://" + host);
    }
    String site = header.apply("Sec-Fetch-Site");
    return site != null && !site.equals("same-origin");
  }

  private boolean bearsToken(@Nullable String authorization) {
    if (authorization == null
        || !authorization.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
      return false;
    }
    String given = authorization.substring(BEARER.length()).strip();
    // Takes a time that depends only on the first argument's length.
    return MessageDigest.isEqual(given.getBytes(UTF_8), token.getBytes(UTF_8));
  }

  private static Optional<Problem> forbidden(String header, String detail) {
    return Optional.of(new Problem(HttpStatus.FORBIDDEN, header, detail));
  }
}
