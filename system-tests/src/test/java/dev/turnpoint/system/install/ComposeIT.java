package dev.turnpoint.system.install;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.turnpoint.app.internal.embedded.EmbeddedRegistry;
import dev.turnpoint.app.internal.embedded.Ports;
import dev.turnpoint.app.internal.fixture.Http;
import dev.turnpoint.bus.internal.Bus;
import dev.turnpoint.bus.internal.BusException;
import dev.turnpoint.bus.internal.BusSettings;
import dev.turnpoint.bus.internal.ModelCatalog;
import dev.turnpoint.bus.internal.archive.ReleaseLog;
import dev.turnpoint.fixture.Economy;
import dev.turnpoint.fixture.Scratch;
import dev.turnpoint.releases.Release;
import dev.turnpoint.system.fixture.Events;
import dev.turnpoint.system.fixture.Running;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.kafka.common.Uuid;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.yaml.snakeyaml.Yaml;

/**
 * Runs the commands, broker settings and health checks of docker-compose.yml as plain processes on
 * loopback. The embedded registry stands in for Confluent's.
 */
@Tag("processes")
class ComposeIT {
  private static final Pattern PORT = Pattern.compile("\\b(2909[23]|9092|808[01])\\b");
  private static final Map<String, String> TOKEN =
      Map.of("TURNPOINT_HTTP_TOKEN", "a-token-for-this-test");

  private final Map<String, Map<String, Object>> services = readServices();
  private final Map<String, Integer> ports = new HashMap<>();
  private final List<Running> processes = new ArrayList<>();

  ComposeIT() throws IOException {}

  @AfterEach
  void stop() {
    processes.forEach(Running::close);
  }

  @Test
  void everyPublishedPortIsOnLoopback() {
    assertThat(
            services.values().stream()
                .flatMap(service -> strings(service.getOrDefault("ports", List.of()))))
        .hasSize(3)
        .allMatch(mapping -> mapping.startsWith("127.0.0.1:"));
  }

  @Test
  void theServicesBecomeHealthyAndTurnAReleaseIntoAProbability() throws IOException {
    Running kafka = startKafka();
    Path schemas = Scratch.folder("registry").resolve("schemas.json");
    try (EmbeddedRegistry registry = new EmbeddedRegistry(schemas, port("8081", ""))) {
      BusSettings host =
          new BusSettings(
              local("127.0.0.1:9092", ""),
              registry.address(),
              BusSettings.DEFAULT_PREFIX,
              Map.of());
      // Compose starts the services only once Kafka answers.
      await()
          .atMost(Events.TIMEOUT)
          .ignoreException(BusException.class)
          .untilAsserted(() -> Bus.connect(host).close());
      List<String> ours = List.of("ingest", "sampler", "publisher");
      assertThat(isHealthy("sampler")).isFalse();
      for (String name : ours) {
        List<Object> command = new ArrayList<>(List.of(Running.launcher()));
        for (String word : services.get(name).get("command").toString().split(" ")) {
          command.add(word.equals("/data") ? Scratch.folder(name) : local(word, name));
        }
        processes.add(Running.command(TOKEN, command));
      }
      processes.subList(1, processes.size()).forEach(Running::awaitReady);
      for (String name : List.of("schema-registry", "ingest", "sampler", "publisher")) {
        await(name).atMost(Events.TIMEOUT).until(() -> isHealthy(name));
      }

      try (Bus bus = Bus.connect(host)) {
        new ModelCatalog(bus).add(Economy.model("toy"), "toy");
        Release release = Economy.release("2008-03");
        new ReleaseLog(bus).publish(release);
        assertThat(Events.awaitSettled(bus, release).getNowcast()).isGreaterThan(0.9);
      }

      kafka.close();
      await().atMost(Events.TIMEOUT).until(() -> !isHealthy("sampler"));
      URI sampler = URI.create(local("http://127.0.0.1:8080", "sampler"));
      assertThat(Http.get(sampler, "/health/liveness").statusCode()).isEqualTo(200);
    }
  }

  /** Stock Kafka, configured as its image does it: KAFKA_A_B sets a.b. */
  private Running startKafka() throws IOException {
    Path folder = Scratch.folder("kafka");
    List<String> lines = new ArrayList<>();
    ((Map<?, ?>) services.get("kafka").get("environment"))
        .forEach(
            (name, value) -> {
              String key =
                  name.toString()
                      .substring("KAFKA_".length())
                      .toLowerCase(Locale.ROOT)
                      .replace('_', '.');
              lines.add(
                  key
                      + "="
                      + (key.equals("log.dirs")
                          ? folder.resolve("data")
                          : local(value.toString(), "")));
            });
    Path config = Files.write(folder.resolve("server.properties"), lines);
    try (Running format =
        java("kafka.tools.StorageTool", "format", "-t", Uuid.randomUuid(), "-c", config)) {
      assertThat(format.awaitExit()).as(format.output()).isZero();
    }
    Running kafka = java("kafka.Kafka", config);
    processes.add(kafka);
    return kafka;
  }

  private boolean isHealthy(String name) {
    Object test = ((Map<?, ?>) services.get(name).get("healthcheck")).get("test");
    try (Running check =
        Running.command(Map.of(), strings(test).skip(1).map(word -> local(word, name)).toList())) {
      return check.awaitExit() == 0;
    }
  }

  private static Running java(Object... args) {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    List<Object> command =
        new ArrayList<>(List.of(java, "-Xmx512m", "-cp", Running.distribution() + "/lib/*"));
    command.addAll(List.of(args));
    return Running.command(Map.of(), command);
  }

  /** Every host becomes loopback, and every port a free one. */
  private String local(String text, String service) {
    String onLoopback =
        text.replaceAll("\\b(kafka|schema-registry)(?=:\\d)|0\\.0\\.0\\.0", Ports.LOOPBACK);
    return PORT.matcher(onLoopback)
        .replaceAll(match -> String.valueOf(port(match.group(), service)));
  }

  private int port(String inContainer, String service) {
    return ports.computeIfAbsent(
        inContainer.equals("8080") ? service : inContainer, key -> Ports.free());
  }

  private static Stream<String> strings(Object list) {
    return ((List<?>) list).stream().map(String::valueOf);
  }

  private static Map<String, Map<String, Object>> readServices() throws IOException {
    Map<String, Map<String, Map<String, Object>>> file =
        new Yaml().load(Files.readString(Path.of("../docker-compose.yml")));
    return file.get("services");
  }
}
