package dev.turnpoint.system.alert;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.turnpoint.fixture.Scratch;
import dev.turnpoint.system.fixture.Events;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** A webhook receiver on loopback that checks signatures as a subscriber would. */
final class Endpoint implements AutoCloseable {
  static final String TOKEN = "t0ps3cret";
  static final String SECRET =
      "whsec_"
          + Base64.getEncoder().encodeToString("k".repeat(32).getBytes(StandardCharsets.UTF_8));

  record Call(String id, String timestamp, String signature, String body, int answer) {
    JsonNode json() {
      try {
        return new ObjectMapper().readTree(body);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    String type() {
      return json().path("type").asText();
    }

    boolean signedWith(String secret) throws GeneralSecurityException {
      Mac mac = Mac.getInstance("HmacSHA256");
      mac.init(
          new SecretKeySpec(
              Base64.getDecoder().decode(secret.replace("whsec_", "")), "HmacSHA256"));
      byte[] digest =
          mac.doFinal(String.join(".", id, timestamp, body).getBytes(StandardCharsets.UTF_8));
      return signature.equals("v1," + Base64.getEncoder().encodeToString(digest));
    }
  }

  final List<Call> calls = new CopyOnWriteArrayList<>();
  volatile int status = 200;
  private final HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);

  Endpoint() throws IOException {
    server.createContext("/" + TOKEN, this::receive);
    server.start();
  }

  static Path secretFile() {
    try {
      return Files.writeString(Scratch.folder("secret").resolve("secret"), SECRET + "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort() + "/" + TOKEN;
  }

  /** Waits until it has accepted so many calls, and returns their types. */
  List<String> awaitAccepted(int count) {
    return await()
        .atMost(Events.TIMEOUT)
        .until(
            () -> calls.stream().filter(call -> call.answer() == 200).map(Call::type).toList(),
            types -> types.size() >= count);
  }

  private void receive(HttpExchange exchange) throws IOException {
    Function<String, String> header = exchange.getRequestHeaders()::getFirst;
    String body = new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8);
    Call call =
        new Call(
            header.apply("webhook-id"),
            header.apply("webhook-timestamp"),
            header.apply("webhook-signature"),
            body,
            status);
    calls.add(call);
    exchange.sendResponseHeaders(call.answer(), -1);
    exchange.close();
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
