package dev.turnpoint.system.compatibility;

import dev.turnpoint.fixture.Scratch;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;

/** Reads a running pipeline's topics from its broker. */
final class TopicProbe {
  private TopicProbe() {}

  /** Those for which 'turnpoint schemas' gives a schema, which leaves out Kafka Streams' own. */
  static Surface topics(Cluster cluster) throws ExecutionException, InterruptedException {
    Path schemas = Scratch.folder("schemas");
    OutputProbe.run("schemas", "--out", schemas, "--topic-prefix", cluster.prefix());
    Surface surface = new Surface();
    try (Admin admin = Admin.create(Map.of("bootstrap.servers", cluster.kafka()))) {
      for (String topic : admin.listTopics().names().get()) {
        if (Files.exists(schemas.resolve(topic + "-value.avsc"))) {
          surface.add(topic.substring(cluster.prefix().length()), List.of());
        }
      }
    }
    return surface;
  }
}
