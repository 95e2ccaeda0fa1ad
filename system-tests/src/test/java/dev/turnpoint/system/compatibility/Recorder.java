package dev.turnpoint.system.compatibility;

import java.net.URI;
import java.nio.file.Path;

/**
 * Writes a release's text records. The script compatibility/record compiles this class and the
 * probes against that release's jars, so they use only the product's command line and parser.
 */
final class Recorder {
  private Recorder() {}

  /** Takes the folder to fill, then the HTTP, Kafka and registry addresses of a new server. */
  public static void main(String[] args) throws Exception {
    Path folder = Path.of(args[0]);
    Cluster cluster = new Cluster(args[2], URI.create(args[3]), "turnpoint.");
    HttpProbe http = HttpProbe.afterARelease(URI.create(args[1]));
    CommandProbe.commands().create(folder.resolve("commands.tsv"));
    OutputProbe.columns(cluster).create(folder.resolve("command-columns.tsv"));
    TopicProbe.topics(cluster).create(folder.resolve("topics.tsv"));
    http.routes().create(folder.resolve("routes.tsv"));
    http.columns().create(folder.resolve("route-columns.tsv"));
    http.metrics().create(folder.resolve("metrics.tsv"));
  }
}
