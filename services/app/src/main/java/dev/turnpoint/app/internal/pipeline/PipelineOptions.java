package dev.turnpoint.app.internal.pipeline;

import dev.turnpoint.app.internal.embedded.Ports;
import dev.turnpoint.bus.internal.BusSettings;
import dev.turnpoint.ingest.internal.source.SourceSettings;
import dev.turnpoint.web.internal.HttpSettings;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How to start a {@link Pipeline}. Left alone: every service, live, on an embedded broker and free
 * loopback ports, in a temporary folder.
 */
public final class PipelineOptions {
  /** The services that a process can run. */
  public enum Part {
    INGEST,
    SAMPLER,
    PUBLISHER,
    DELIVERY,
    WEB
  }

  @Nullable Path dataDirectory;
  @Nullable BusSettings external;
  String prefix = BusSettings.DEFAULT_PREFIX;
  Map<String, String> clientConfig = Map.of();
  private Set<Part> services = EnumSet.allOf(Part.class);
  String host = Ports.LOOPBACK;
  int httpPort;
  int kafkaPort;
  int registryPort;
  boolean live = true;
  boolean builtInModels = true;
  boolean logFiles = true;
  long maxRequestBytes = 100L << 20;
  HttpSettings httpSettings = new HttpSettings("", false);
  @Nullable SourceSettings sources;

  /** Null means a temporary folder, deleted when the pipeline closes. */
  public PipelineOptions dataDirectory(@Nullable Path path) {
    dataDirectory = path;
    return this;
  }

  /** Joins a cluster under the settings' prefix, in place of starting an embedded one. */
  public PipelineOptions external(BusSettings settings) {
    external = settings;
    return this;
  }

  /** The embedded cluster's ports; 0 takes a free one. */
  public PipelineOptions embeddedPorts(int kafka, int registry) {
    kafkaPort = kafka;
    registryPort = registry;
    return this;
  }

  /** The topic prefix on the embedded cluster. */
  public PipelineOptions prefix(String value) {
    prefix = value;
    return this;
  }

  /** Kafka client settings on the embedded cluster. */
  public PipelineOptions clientConfig(Map<String, String> value) {
    clientConfig = value;
    return this;
  }

  /** The publisher brings delivery and web with it. */
  public PipelineOptions services(Set<Part> parts) {
    services = parts;
    return this;
  }

  /** Where the HTTP server listens; port 0 takes a free one. */
  public PipelineOptions http(String address, int port) {
    host = address;
    httpPort = port;
    return this;
  }

  /** False for a replay: no HTTP server, sources, staleness, delivery or built-in models. */
  public PipelineOptions live(boolean value) {
    live = value;
    return this;
  }

  /** Whether a live pipeline that has never had a model is given the built-in ones. */
  public PipelineOptions builtInModels(boolean value) {
    builtInModels = value;
    return this;
  }

  /** Whether the process's log files move to this pipeline's folder. */
  public PipelineOptions logFiles(boolean value) {
    logFiles = value;
    return this;
  }

  public PipelineOptions httpSettings(HttpSettings value) {
    httpSettings = value;
    return this;
  }

  public PipelineOptions maxRequestBytes(long value) {
    maxRequestBytes = value;
    return this;
  }

  public PipelineOptions sources(SourceSettings value) {
    sources = value;
    return this;
  }

  boolean runs(Part part) {
    return switch (part) {
      case SAMPLER, PUBLISHER -> services.contains(part);
      case INGEST -> live && services.contains(part);
      case DELIVERY, WEB -> live && (services.contains(part) || services.contains(Part.PUBLISHER));
    };
  }
}
