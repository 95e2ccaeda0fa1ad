package dev.turnpoint.ingest.internal.fred;

import dev.turnpoint.bus.internal.BusException;
import dev.turnpoint.formats.internal.data.Limit;
import dev.turnpoint.formats.internal.data.file.LimitedStream;
import dev.turnpoint.model.InputException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Downloads from one site, one request at a time, with rate limiting and retries. Network
 * exceptions are never passed on as causes, since they may quote a URL with a key in it.
 */
final class Downloader {
  /** FRED allows two requests a second. */
  private static final Duration MIN_INTERVAL = Duration.ofMillis(520);

  private static final Duration FIRST_BACKOFF = Duration.ofSeconds(2);
  private static final Duration MAX_WAIT = Duration.ofMinutes(5);
  private static final int MAX_ATTEMPTS = 5;
  private static final int TIMEOUT_MS = 60_000;

  /** An HTTP response, read in full. */
  @SuppressWarnings("ArrayRecordComponent") // Responses are never compared.
  record SiteResponse(int status, byte[] body, Duration retryAfter) {

    private boolean isRetryable() {
      return status == 423 || status == 429 || status >= 500;
    }
  }

  private final String base;
  private final String host;
  private final Sleeper sleeper;
  private final UnaryOperator<String> redact;
  private boolean asked;

  Downloader(URI base, Sleeper sleeper, UnaryOperator<String> redact) {
    if (base.getHost() == null || !List.of("http", "https").contains(base.getScheme())) {
      throw new InputException("'" + base + "' is not a web address. Begin it with https://.");
    }
    this.base = base.toString().endsWith("/") ? base.toString() : base + "/";
    this.host = base.getHost();
    this.sleeper = sleeper;
    this.redact = redact;
  }

  String host() {
    return host;
  }

  /** The response for a path under the base URL; throws once the retries are used up. */
  SiteResponse get(String path, boolean followRedirects) {
    Duration wait = asked ? MIN_INTERVAL : Duration.ZERO;
    asked = true;
    for (int attempt = 1; ; attempt++) {
      sleeper.pause(wait);
      wait = FIRST_BACKOFF.multipliedBy(1L << (attempt - 1));
      String failure;
      try {
        SiteResponse reply = request(path, followRedirects);
        if (!reply.isRetryable()) {
          return reply;
        }
        failure = "HTTP " + reply.status();
        wait = Collections.max(List.of(wait, reply.retryAfter()));
      } catch (IOException e) {
        failure = e.getClass().getSimpleName() + ": " + e.getMessage();
      }
      if (attempt == MAX_ATTEMPTS || wait.compareTo(MAX_WAIT) > 0) {
        throw new BusException(
            "Gave up on %s after %d tries (%s). Check the connection and any proxy, or try later."
                .formatted(host, attempt, redact.apply(failure)));
      }
    }
  }

  /** Unlike HttpClient on Java 17, this connection can time out in the middle of a body. */
  private SiteResponse request(String path, boolean followRedirects) throws IOException {
    HttpURLConnection http = (HttpURLConnection) URI.create(base + path).toURL().openConnection();
    http.setConnectTimeout(TIMEOUT_MS / 4);
    http.setReadTimeout(TIMEOUT_MS);
    http.setInstanceFollowRedirects(followRedirects);
    http.setRequestProperty("User-Agent", "Turnpoint");
    http.setRequestProperty("Accept", "*/*");
    int status = http.getResponseCode();
    byte[] body = {};
    try (InputStream in = status < 400 ? http.getInputStream() : http.getErrorStream()) {
      if (in != null) {
        body = new LimitedStream(in, Limit.DOWNLOAD_BYTES, host).readAllBytes();
      }
    }
    if (status == 200 && body.length < http.getContentLengthLong()) {
      throw new EOFException("the reply was cut short");
    }
    return new SiteResponse(status, body, retryAfter(http));
  }

  /** The header gives seconds or a date. */
  private static Duration retryAfter(HttpURLConnection http) {
    long seconds = http.getHeaderFieldLong("Retry-After", -1);
    return seconds >= 0
        ? Duration.ofSeconds(seconds)
        : Duration.ofMillis(http.getHeaderFieldDate("Retry-After", 0) - System.currentTimeMillis());
  }
}
