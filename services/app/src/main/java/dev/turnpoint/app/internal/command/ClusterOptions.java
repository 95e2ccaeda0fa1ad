package dev.turnpoint.app.internal.command;

import dev.turnpoint.app.internal.embedded.EmbeddedCluster;
import dev.turnpoint.bus.internal.Bus;
import dev.turnpoint.bus.internal.BusSettings;
import dev.turnpoint.model.InputException;
import java.io.IOException;
import java.io.Reader;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that name a Kafka cluster. */
public final class ClusterOptions {
  @Option(names = "--kafka", paramLabel = "HOST:PORT", description = "Kafka's bootstrap servers.")
  private @Nullable String kafka;

  @Option(
      names = "--schema-registry",
      paramLabel = "URL",
      description = "The schema registry. An embedded one is found from --kafka.")
  private @Nullable URI registry;

  @Option(
      names = "--topic-prefix",
      paramLabel = "PREFIX",
      description = "Begins every topic's name (default: " + BusSettings.DEFAULT_PREFIX + ").")
  private @Nullable String prefix;

  @Option(
      names = "--client-config",
      paramLabel = "FILE",
      description = "Properties for the Kafka and registry clients, such as TLS and SASL.")
  private @Nullable Path clientConfig;

  /** The servers that --kafka names. */
  public Optional<String> kafka() {
    return Optional.ofNullable(kafka);
  }

  /** The cluster that --kafka names; empty if the embedded one is wanted. */
  public Optional<BusSettings> external() {
    if (kafka == null && registry != null) {
      throw new InputException("--schema-registry goes with --kafka. Give both, or neither.");
    }
    return kafka().map(this::at);
  }

  /** These options for the cluster at an address. */
  BusSettings at(String servers) {
    URI found = Objects.requireNonNullElseGet(registry, () -> findRegistry(servers));
    return new BusSettings(servers, found, prefix(), clientConfig());
  }

  /** Announced addresses, but for what these options override. */
  BusSettings over(BusSettings announced) {
    return new BusSettings(
        announced.kafka(),
        Objects.requireNonNullElse(registry, announced.registry()),
        Objects.requireNonNullElse(prefix, announced.prefix()),
        announced.clientConfig());
  }

  private URI findRegistry(String servers) {
    return Bus.brokersAt(servers, clientConfig()).stream()
        .flatMap(broker -> EmbeddedCluster.registryOf(broker).stream())
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "Kafka at %s is not an embedded broker, so its registry is unknown. Add --schema-registry URL."
                        .formatted(servers)));
  }

  public String prefix() {
    return Objects.requireNonNullElse(prefix, BusSettings.DEFAULT_PREFIX);
  }

  public Map<String, String> clientConfig() {
    Properties properties = new Properties();
    if (clientConfig != null) {
      try (Reader reader = Files.newBufferedReader(clientConfig)) {
        properties.load(reader);
      } catch (IOException | IllegalArgumentException e) {
        throw new InputException(
            "Cannot read --client-config %s (%s). Give a properties file in UTF-8."
                .formatted(clientConfig, e.getClass().getSimpleName()),
            e);
      }
    }
    return properties.stringPropertyNames().stream()
        .collect(Collectors.toMap(name -> name, properties::getProperty));
  }
}
