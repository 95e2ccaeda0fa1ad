package dev.turnpoint.system.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.turnpoint.app.internal.embedded.EmbeddedBroker;
import dev.turnpoint.app.internal.embedded.Ports;
import dev.turnpoint.app.internal.fixture.Cli;
import dev.turnpoint.app.internal.fixture.Http;
import dev.turnpoint.bus.internal.BusSettings;
import dev.turnpoint.fixture.Economy;
import dev.turnpoint.fixture.Scratch;
import dev.turnpoint.releases.Release;
import dev.turnpoint.system.fixture.Running;
import dev.turnpoint.system.fixture.SharedCluster;
import dev.turnpoint.system.fixture.TestPipeline;
import java.io.IOException;
import java.io.Writer;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A broker that demands SASL over TLS, and a registry behind a password. */
@Tag("processes")
class SecuredClusterIT {
  private static final String PASSWORD = "kafka-s3cret";
  private static final String REGISTRY_USER = "app:registry-s3cret";
  private static final String LOGIN =
      "org.apache.kafka.common.security.plain.PlainLoginModule required";
  private static final Path FOLDER = Scratch.folder("secured");
  private static final Path KEYS = FOLDER.resolve("broker.p12");

  private static EmbeddedBroker broker;
  private static HttpServer gate;
  private static BusSettings settings;

  @BeforeAll
  static void start() throws IOException {
    URI registry = SharedCluster.fresh().registry();
    makeCertificate();
    int port = Ports.free();
    broker =
        EmbeddedBroker.start(
            FOLDER.resolve("kafka"),
            port,
            Map.of(
                "listener.security.protocol.map",
                "CLIENT:SASL_SSL,CONTROLLER:PLAINTEXT",
                "sasl.enabled.mechanisms",
                "PLAIN",
                "sasl.mechanism.inter.broker.protocol",
                "PLAIN",
                "listener.name.client.plain.sasl.jaas.config",
                "%s username=app password=\"%s\" user_app=\"%2$s\";".formatted(LOGIN, PASSWORD),
                "ssl.keystore.location",
                KEYS.toString(),
                "ssl.keystore.password",
                PASSWORD,
                "ssl.truststore.location",
                KEYS.toString(),
                "ssl.truststore.password",
                PASSWORD));
    gate = HttpServer.create(new InetSocketAddress(Ports.LOOPBACK, 0), 0);
    gate.createContext("/", exchange -> passOn(exchange, registry));
    gate.start();
    URI guarded = URI.create("http://127.0.0.1:" + gate.getAddress().getPort());
    settings =
        new BusSettings("127.0.0.1:" + port, guarded, "secured.", config(PASSWORD, REGISTRY_USER));
  }

  @AfterAll
  static void stop() {
    gate.stop(0);
    broker.close();
  }

  @Test
  void thePipelineRunsWithTheRightCredentialsAndNoneIsShown() throws IOException {
    try (TestPipeline pipeline = TestPipeline.start(options -> options.external(settings))) {
      pipeline.addModel(Economy.model("toy"));
      Release release = Economy.release("2008-03");
      pipeline.publish(release);
      assertThat(pipeline.awaitSettled(release).getNowcast()).isGreaterThan(0.9);
      Cli tail =
          pipeline.cli(
              "tail", "probabilities", "--exit", "--client-config", file(settings.clientConfig()));
      assertThat(tail.out()).contains("2008-03");

      Cli wrongKafka =
          pipeline.cli("model", "list", "--client-config", file(config("wrong", REGISTRY_USER)));
      assertThat(wrongKafka.exit()).isEqualTo(1);
      assertThat(wrongKafka.err()).contains("Authentication failed", "--client-config");
      Cli wrongRegistry =
          pipeline.cli(
              "model", "add", "us-monthly", "--client-config", file(config(PASSWORD, "app:wrong")));
      assertThat(wrongRegistry.exit()).isEqualTo(1);
      assertThat(wrongRegistry.err()).contains("401", "basic.auth.user.info");

      for (String path : List.of("/health", "/prometheus")) {
        assertThat(Http.get(pipeline.http(), path).body()).doesNotContain("s3cret");
      }
    }
    for (String log : List.of("kafka.log", "turnpoint.log")) {
      assertThat(
              Files.readString(SharedCluster.LOGS.resolve(log))
                  .lines()
                  .filter(line -> line.contains("s3cret")))
          .isEmpty();
    }
  }

  private static Map<String, String> config(String password, String registryUser) {
    Map<String, String> config = new HashMap<>();
    config.put("security.protocol", "SASL_SSL");
    config.put("sasl.mechanism", "PLAIN");
    config.put("sasl.jaas.config", "%s username=app password=\"%s\";".formatted(LOGIN, password));
    config.put("ssl.truststore.location", KEYS.toString());
    config.put("ssl.truststore.password", PASSWORD);
    config.put("basic.auth.user.info", registryUser);
    return config;
  }

  private static Path file(Map<String, String> config) throws IOException {
    Path file = Files.createTempFile(FOLDER, "client", ".properties");
    Properties properties = new Properties();
    properties.putAll(config);
    try (Writer writer = Files.newBufferedWriter(file)) {
      properties.store(writer, null);
    }
    return file;
  }

  private static void makeCertificate() {
    Path keytool = Path.of(System.getProperty("java.home"), "bin", "keytool");
    List<Object> command =
        List.of(
            keytool,
            "-genkeypair",
            "-keyalg",
            "EC",
            "-dname",
            "CN=broker",
            "-ext",
            "SAN=ip:127.0.0.1",
            "-keystore",
            KEYS,
            "-storepass",
            PASSWORD);
    try (Running made = Running.command(Map.of(), command)) {
      assertThat(made.awaitExit()).as(made.output()).isZero();
    }
  }

  private static void passOn(HttpExchange exchange, URI registry) throws IOException {
    try (exchange) {
      String expected =
          "Basic " + Base64.getEncoder().encodeToString(REGISTRY_USER.getBytes(UTF_8));
      String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
      if (!expected.equals(exchange.getRequestHeaders().getFirst("Authorization"))) {
        exchange.sendResponseHeaders(401, -1);
        return;
      }
      HttpResponse<String> reply =
          Http.send(
              registry, exchange.getRequestMethod(), exchange.getRequestURI().toString(), body);
      exchange.sendResponseHeaders(reply.statusCode(), 0);
      exchange.getResponseBody().write(reply.body().getBytes(UTF_8));
    }
  }
}
