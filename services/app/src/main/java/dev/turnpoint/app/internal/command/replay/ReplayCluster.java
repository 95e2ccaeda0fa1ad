package dev.turnpoint.app.internal.command.replay;

import dev.turnpoint.app.internal.pipeline.Pipeline;
import dev.turnpoint.app.internal.pipeline.PipelineOptions;
import dev.turnpoint.app.internal.pipeline.PipelineOptions.Part;
import dev.turnpoint.bus.internal.Bus;
import dev.turnpoint.bus.internal.BusException;
import dev.turnpoint.bus.internal.BusSettings;
import java.security.SecureRandom;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.kafka.clients.admin.Admin;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Where a replay runs: a temporary embedded broker, or topics of its own on the user's cluster. Its
 * pipeline is not live, so it has no HTTP server and delivers no alert.
 */
final class ReplayCluster implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(ReplayCluster.class);
  private static final int WAIT_SECONDS = 30;

  private final @Nullable BusSettings own;
  private final boolean keepTopics;

  /** Takes the user's cluster, or null for the temporary broker. */
  ReplayCluster(@Nullable BusSettings cluster, boolean keepTopics) {
    String name = "replay-" + HexFormat.of().toHexDigits(new SecureRandom().nextInt()) + ".";
    own = cluster == null ? null : cluster.withPrefix(cluster.prefix() + name);
    this.keepTopics = keepTopics;
  }

  Pipeline start() {
    PipelineOptions options =
        new PipelineOptions()
            .live(false)
            .logFiles(false)
            .services(EnumSet.of(Part.SAMPLER, Part.PUBLISHER));
    return Pipeline.start(own == null ? options : options.external(own));
  }

  boolean isTemporary() {
    return own == null;
  }

  /** Deletes the replay's own topics. Its results are already written, so a failure only warns. */
  @Override
  public void close() {
    if (own == null || keepTopics) {
      return;
    }
    try (Bus bus = Bus.connect(own)) {
      Admin admin = bus.admin();
      List<String> topics =
          admin.listTopics().names().get(WAIT_SECONDS, TimeUnit.SECONDS).stream()
              .filter(topic -> topic.startsWith(own.prefix()))
              .toList();
      admin.deleteTopics(topics).all().get(WAIT_SECONDS, TimeUnit.SECONDS);
    } catch (BusException | ExecutionException | TimeoutException e) {
      LOG.warn("Could not delete the topics {}*: {}", own.prefix(), BusException.rootMessage(e));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
