package dev.turnpoint.alerts.internal.webhook;

import static java.util.Objects.requireNonNullElse;

import dev.turnpoint.model.InputException;
import dev.turnpoint.schemas.AlertEvent;
import dev.turnpoint.schemas.internal.AlertTarget;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.nio.channels.UnresolvedAddressException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;

/** Makes single attempts. None waits for another, and none follows a redirect. */
public final class WebhookClient {
  private static final Duration TIMEOUT = Duration.ofSeconds(15);

  /** Name look-ups block, so each gets a thread. Idle threads end. */
  private static final Executor THREADS =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "alert-sender");
            thread.setDaemon(true);
            return thread;
          });

  /** Built on first use: a pipeline without targets never pays for TLS. */
  private static final class LazyClient {
    static final HttpClient CLIENT =
        HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).executor(THREADS).build();

    private LazyClient() {}
  }

  private final Clock clock;
  private final Duration timeout;

  public WebhookClient(Clock clock) {
    this(clock, TIMEOUT);
  }

  WebhookClient(Clock clock, Duration timeout) {
    this.clock = clock;
    this.timeout = timeout;
  }

  /** Sends an event. The future always completes normally. */
  public CompletableFuture<AttemptResult> send(
      AlertTarget target, AlertEvent event, Instant eventTime) {
    return CompletableFuture.supplyAsync(() -> request(target, event, eventTime), THREADS)
        .thenCompose(
            request ->
                LazyClient.CLIENT.sendAsync(request, HttpResponse.BodyHandlers.ofInputStream()))
        .thenApply(this::reply)
        .exceptionally(failure -> AttemptResult.failure(explain(failure)));
  }

  private HttpRequest request(AlertTarget target, AlertEvent event, Instant eventTime) {
    HttpRequest request =
        WebhookRequests.request(target, event, eventTime, clock.instant()).timeout(timeout).build();
    if (!target.getAllowPrivate()) {
      // A name can be pointed elsewhere after its rule was accepted. The client's own look-up
      // follows at once and finds this answer in the JVM's cache.
      PublicAddresses.require(request.uri().getHost(), InetAddress::getAllByName);
    }
    return request;
  }

  private AttemptResult reply(HttpResponse<InputStream> response) {
    try {
      // The body is not read: it could be endless, or repeat the address.
      response.body().close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String retryAfter = response.headers().firstValue("retry-after").orElse("");
    return AttemptResult.of(response.statusCode(), retryAfter, clock.instant());
  }

  /** Uses no message of the client's, as those may quote the address or the answer. */
  private String explain(Throwable failure) {
    Throwable cause = requireNonNullElse(failure.getCause(), failure);
    if (cause instanceof InputException) {
      return String.valueOf(cause.getMessage());
    } else if (cause instanceof HttpTimeoutException) {
      return "It did not answer within " + timeout.toSeconds() + " s.";
    } else if (cause instanceof SSLException) {
      return "The TLS handshake failed. Check that Java trusts its certificate.";
    } else if (cause instanceof ConnectException) {
      return Stream.iterate(cause, Objects::nonNull, Throwable::getCause)
              .anyMatch(UnresolvedAddressException.class::isInstance)
          ? "Its host was not found."
          : "No connection could be made.";
    }
    return "The exchange broke off (" + cause.getClass().getSimpleName() + ").";
  }
}
