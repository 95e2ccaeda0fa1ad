package dev.turnpoint.bus.internal;

import dev.turnpoint.model.InputException;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.DescribeClusterOptions;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.AuthenticationException;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.TimeoutException;

/** The admin connection, and the one place that turns Kafka's failures into messages. */
final class ClusterAdmin implements AutoCloseable {
  private static final int FIRST_CONTACT_MS = 20_000;

  private final String address;
  private final Admin admin;

  private ClusterAdmin(String address, Admin admin) {
    this.address = address;
    this.admin = admin;
  }

  static ClusterAdmin reach(String kafka, Map<String, String> clientConfig) {
    ClusterAdmin cluster;
    try {
      cluster =
          new ClusterAdmin(
              kafka, Admin.create(BusSettings.kafkaProperties(kafka, clientConfig, Map.of())));
    } catch (KafkaException e) {
      throw new InputException(
          "The Kafka client cannot be set up: %s. Check --kafka and --client-config."
              .formatted(BusException.rootMessage(e)),
          e);
    }
    try {
      DescribeClusterOptions options = new DescribeClusterOptions().timeoutMs(FIRST_CONTACT_MS);
      cluster.await("connect", cluster.admin.describeCluster(options).clusterId());
      return cluster;
    } catch (BusException e) {
      cluster.close();
      throw e;
    }
  }

  Admin admin() {
    return admin;
  }

  Set<String> topicNames() {
    return await("list the topics", admin.listTopics().names());
  }

  /** Waits for a request; {@code action} completes the sentence "Could not ...". */
  <T> T await(String action, Future<T> request) {
    try {
      return request.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new BusException("Interrupted while trying to " + action + ".", e);
    } catch (ExecutionException e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      throw new BusException(
          "Could not %s (Kafka at %s): %s".formatted(action, address, explain(cause)), cause);
    }
  }

  private static String explain(Throwable cause) {
    if (cause instanceof TimeoutException) {
      return "the broker did not answer. Check that it runs, that its disk is not full, and that"
          + " --kafka and the security settings in --client-config match it.";
    }
    boolean denied =
        cause instanceof AuthenticationException || cause instanceof AuthorizationException;
    return BusException.rootMessage(cause)
        + (denied ? ". Check the credentials in --client-config." : "");
  }

  @Override
  public void close() {
    admin.close(Duration.ZERO);
  }
}
