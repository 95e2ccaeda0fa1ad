package dev.turnpoint.app.internal.embedded;

import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.common.Node;

/** The embedded broker and registry, with their state in one folder. */
public final class EmbeddedCluster implements AutoCloseable {
  /** The broker's rack label carries the registry's address, so that --kafka alone finds both. */
  private static final String RACK = "turnpoint-registry=";

  private final EmbeddedRegistry registry;
  private final EmbeddedBroker broker;
  private final int kafkaPort;

  /** Starts both; a port of 0 takes a free one. */
  public EmbeddedCluster(Path directory, int kafkaPort, int registryPort) {
    registry = new EmbeddedRegistry(directory.resolve("schemas.json"), registryPort);
    try {
      this.kafkaPort = kafkaPort == 0 ? Ports.free() : kafkaPort;
      Ports.requireFree(Ports.LOOPBACK, this.kafkaPort, "--kafka-port");
      broker =
          EmbeddedBroker.start(
              directory.resolve("kafka"),
              this.kafkaPort,
              Map.of("broker.rack", RACK + registry.address()));
    } catch (RuntimeException e) {
      registry.close();
      throw e;
    }
  }

  /** The registry that runs beside a broker, if that broker is an embedded one. */
  public static Optional<URI> registryOf(Node broker) {
    return Optional.ofNullable(broker.rack())
        .filter(rack -> rack.startsWith(RACK))
        .map(rack -> URI.create(rack.substring(RACK.length())));
  }

  public String kafka() {
    return Ports.LOOPBACK + ":" + kafkaPort;
  }

  public URI registry() {
    return registry.address();
  }

  @Override
  public void close() {
    broker.close();
    registry.close();
  }
}
