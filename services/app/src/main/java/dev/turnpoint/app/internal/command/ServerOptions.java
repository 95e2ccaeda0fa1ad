package dev.turnpoint.app.internal.command;

import dev.turnpoint.app.internal.embedded.Ports;
import dev.turnpoint.app.internal.pipeline.PipelineOptions;
import dev.turnpoint.model.InputException;
import dev.turnpoint.web.internal.HttpSettings;
import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a live pipeline keeps its state and listens; shared by serve and demo. */
public final class ServerOptions {
  static final int KAFKA_PORT = 9092;

  private static final int HTTP_PORT = 8080;
  private static final int REGISTRY_PORT = 8081;
  private static final int MIN_TOKEN = 16;

  @Option(
      names = "--data-dir",
      paramLabel = "DIR",
      description = "Where state is kept (default: turnpoint-data; for demo, a temporary folder).")
  private @Nullable Path dataDirectory;

  @Option(
      names = "--port",
      paramLabel = "PORT",
      description = "The page, the API, health and metrics (default: 8080).")
  private int port = HTTP_PORT;

  @Option(
      names = "--kafka-port",
      paramLabel = "PORT",
      description = "The embedded broker (default: 9092).")
  private int kafkaPort = KAFKA_PORT;

  @Option(
      names = "--registry-port",
      paramLabel = "PORT",
      description =
          "The embedded registry (default: 8081, or a free one if another port is changed).")
  private @Nullable Integer registryPort;

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description = "Where HTTP listens (default: 127.0.0.1). Beyond loopback it needs a token.")
  private String host = Ports.LOOPBACK;

  @Option(
      names = "--token-file",
      paramLabel = "FILE",
      description = "Holds the HTTP bearer token; or set TURNPOINT_HTTP_TOKEN.")
  private @Nullable Path tokenFile;

  @Option(
      names = "--allow-private-targets",
      description = "Lets a rule given over HTTP name a private, loopback or link-local target.")
  private boolean allowPrivateTargets;

  /** The pipeline that these options describe; a null default is a temporary folder. */
  public PipelineOptions pipeline(@Nullable Path defaultDirectory) {
    String token = token();
    if (!token.isEmpty() && token.length() < MIN_TOKEN) {
      throw new InputException(
          "The HTTP token is too short. Use at least 16 characters, as from 'openssl rand -hex 24'.");
    }
    if (token.isEmpty() && !isLoopback()) {
      throw new InputException(
          "--host %s lets other machines in, so it needs a token. Set TURNPOINT_HTTP_TOKEN or give --token-file."
              .formatted(host));
    }
    boolean defaultPorts = port == HTTP_PORT && kafkaPort == KAFKA_PORT;
    return new PipelineOptions()
        .dataDirectory(dataDirectory != null ? dataDirectory : defaultDirectory)
        .http(host, port)
        .httpSettings(new HttpSettings(token, allowPrivateTargets))
        .embeddedPorts(
            kafkaPort, Objects.requireNonNullElse(registryPort, defaultPorts ? REGISTRY_PORT : 0));
  }

  private String token() {
    if (tokenFile == null) {
      return Objects.requireNonNullElse(System.getenv("TURNPOINT_HTTP_TOKEN"), "").strip();
    }
    try {
      String token = Files.readString(tokenFile).strip();
      if (token.isEmpty()) {
        throw new InputException("--token-file " + tokenFile + " is empty. Put the token in it.");
      }
      return token;
    } catch (IOException e) {
      throw new InputException("Cannot read --token-file " + tokenFile + ". Check the path.", e);
    }
  }

  private boolean isLoopback() {
    try {
      return InetAddress.getByName(host).isLoopbackAddress();
    } catch (UnknownHostException e) {
      throw new InputException(
          "--host " + host + " is unknown. Give an address of this machine.", e);
    }
  }
}
