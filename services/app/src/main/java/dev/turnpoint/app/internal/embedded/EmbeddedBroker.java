package dev.turnpoint.app.internal.embedded;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.turnpoint.bus.internal.BusException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.TimeoutException;
import kafka.server.ControllerServer;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.common.utils.internals.Exit;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import scala.Option;

/**
 * A real single-node KRaft broker on loopback. This is the only class that uses Kafka's internals.
 */
public final class EmbeddedBroker implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(EmbeddedBroker.class);
  private static final Duration FENCING_LIMIT = Duration.ofMinutes(2);

  private final KafkaRaftServer server;

  private EmbeddedBroker(KafkaRaftServer server) {
    this.server = server;
  }

  /** Starts the broker whose log is in {@code directory}, creating it if there is none. */
  public static EmbeddedBroker start(Path directory, int port, Map<String, String> overrides) {
    Properties settings = settings(directory, port);
    settings.putAll(overrides);
    Exit.setHaltProcedure((status, message) -> halt(directory, message));
    Exit.setExitProcedure((status, message) -> halt(directory, message));
    try {
      if (Files.exists(directory.resolve("meta.properties"))) {
        fenceLastRun(settings);
      } else {
        format(directory);
      }
      KafkaRaftServer server = new KafkaRaftServer(KafkaConfig.fromProps(settings), Time.SYSTEM);
      server.startup();
      return new EmbeddedBroker(server);
    } catch (Exception e) {
      throw new BusException(
          "The embedded broker could not start in %s: %s. Check the folder's permissions and free space."
              .formatted(directory, BusException.rootMessage(e)),
          e);
    }
  }

  private static Properties settings(Path directory, int port) {
    Properties settings = new Properties();
    try (InputStream in = EmbeddedBroker.class.getResourceAsStream("broker.properties")) {
      settings.load(Objects.requireNonNull(in));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String clients = "CLIENT://" + Ports.LOOPBACK + ":" + port;
    String controller = Ports.LOOPBACK + ":" + Ports.free();
    settings.put("listeners", clients + ",CONTROLLER://" + controller);
    settings.put("advertised.listeners", clients);
    settings.put("controller.quorum.voters", "1@" + controller);
    settings.put("log.dirs", directory.toString());
    return settings;
  }

  private static void format(Path directory) throws Exception {
    new Formatter()
        .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8))
        .setNodeId(1)
        .setClusterId(Uuid.randomUuid().toString())
        .setControllerListenerName("CONTROLLER")
        .addDirectory(directory.toString())
        .setMetadataLogDirectory(directory.toString())
        .setReleaseVersion(MetadataVersion.latestProduction())
        .run();
  }

  /**
   * Runs the controller alone until it has written off the broker of the last run.
   *
   * <p>Otherwise the new broker takes up the old one's partitions and half-committed transactions,
   * and loses them again when the old session expires. Kafka 4.4 mistakes a partition with no
   * leader for a deleted one and skips its commit marker, which blocks its readers for good.
   */
  private static void fenceLastRun(Properties settings) throws Exception {
    Properties alone = new Properties();
    alone.putAll(settings);
    alone.put("process.roles", "controller");
    alone.put("listeners", settings.getProperty("listeners").replaceFirst("CLIENT://[^,]*,", ""));
    alone.remove("advertised.listeners");
    alone.put("broker.session.timeout.ms", "100");
    alone.put("broker.heartbeat.interval.ms", "50");
    KafkaRaftServer server = new KafkaRaftServer(KafkaConfig.fromProps(alone), Time.SYSTEM);
    server.startup();
    try {
      Field field = KafkaRaftServer.class.getDeclaredField("controller");
      field.setAccessible(true);
      var metadata = ((ControllerServer) ((Option<?>) field.get(server)).get()).metadataCache();
      long deadline = System.nanoTime() + FENCING_LIMIT.toNanos();
      while (metadata.currentImage().isEmpty() || metadata.hasAliveBroker(1)) {
        if (System.nanoTime() > deadline) {
          throw new TimeoutException("its controller did not start within " + FENCING_LIMIT);
        }
        Thread.sleep(10);
      }
    } finally {
      server.shutdown();
      server.awaitShutdown();
    }
  }

  /** Kafka ends the process when it cannot write its log, and by itself says so only in a file. */
  private static void halt(Path directory, @Nullable String message) {
    LOG.error(
        "The embedded broker has stopped{}. Most often the disk is full: {} has {} MB free. Make"
            + " room and start again; every acknowledged release is kept.",
        message == null ? "" : ": " + message,
        directory,
        directory.toFile().getUsableSpace() >> 20);
    Runtime.getRuntime().halt(1);
  }

  @Override
  public void close() {
    server.shutdown();
    server.awaitShutdown();
  }
}
