package dev.turnpoint.bus.internal;

import dev.turnpoint.model.InputException;
import java.net.URI;
import java.util.Map;
import java.util.Properties;

/**
 * Where the pipeline lives.
 *
 * @param kafka bootstrap servers
 * @param prefix begins the name of every topic and consumer group
 * @param clientConfig the operator's Kafka and registry client settings; they may hold secrets
 */
public record BusSettings(
    String kafka, URI registry, String prefix, Map<String, String> clientConfig) {
  public static final String DEFAULT_PREFIX = "turnpoint.";

  public BusSettings {
    if (!prefix.matches("[A-Za-z0-9][A-Za-z0-9._-]{0,119}")) {
      throw new InputException(
          "'%s' cannot begin a topic name. Use up to 120 letters, digits, dots, hyphens and underscores."
              .formatted(prefix));
    }
    clientConfig = Map.copyOf(clientConfig);
  }

  /** The same cluster under another prefix. */
  public BusSettings withPrefix(String other) {
    return new BusSettings(kafka, registry, other, clientConfig);
  }

  /** Settings for a Kafka client: our defaults, overridden by the operator's. */
  public Properties kafkaProperties(Map<String, ?> defaults) {
    return kafkaProperties(kafka, clientConfig, defaults);
  }

  static Properties kafkaProperties(
      String kafka, Map<String, String> clientConfig, Map<String, ?> defaults) {
    Properties properties = new Properties();
    properties.put("enable.metrics.push", "false");
    // The system sizes the sockets' buffers; Kafka's own sizes hold a tenth of a release.
    properties.put("send.buffer.bytes", "-1");
    properties.put("receive.buffer.bytes", "-1");
    properties.putAll(defaults);
    properties.putAll(clientConfig);
    properties.put("bootstrap.servers", kafka);
    return properties;
  }

  /** Leaves out the client settings, so that no secret reaches a log. */
  @Override
  public String toString() {
    return "Kafka at " + kafka + ", topics " + prefix + "*";
  }
}
