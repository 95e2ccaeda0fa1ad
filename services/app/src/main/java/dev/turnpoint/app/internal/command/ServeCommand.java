package dev.turnpoint.app.internal.command;

import dev.turnpoint.app.internal.command.ingest.SourceOptions;
import dev.turnpoint.app.internal.pipeline.DataDirectory;
import dev.turnpoint.app.internal.pipeline.Logs;
import dev.turnpoint.app.internal.pipeline.Pipeline;
import dev.turnpoint.app.internal.pipeline.PipelineOptions;
import dev.turnpoint.app.internal.pipeline.PipelineOptions.Part;
import dev.turnpoint.bus.internal.BusSettings;
import java.util.EnumSet;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "serve",
    description = "Runs the services, on an embedded broker unless --kafka is given.")
final class ServeCommand implements Runnable {
  private static final Logger LOG = LoggerFactory.getLogger(ServeCommand.class);

  @Option(
      names = "--services",
      split = ",",
      paramLabel = "NAME",
      description =
          "Some of ingest, sampler, publisher, delivery and web (default: all). The publisher also starts delivery and web.")
  private Set<Part> services = EnumSet.allOf(Part.class);

  @Mixin private ServerOptions server = new ServerOptions();
  @Mixin private ClusterOptions cluster = new ClusterOptions();
  @Mixin private SourceOptions sources = new SourceOptions();

  @Override
  public void run() {
    PipelineOptions options =
        server
            .pipeline(DataDirectory.DEFAULT)
            .services(services)
            .prefix(cluster.prefix())
            .clientConfig(cluster.clientConfig());
    cluster.external().ifPresent(options::external);
    sources.addTo(options, services);
    Logs.showProgress();
    LOG.info("Starting");
    try (Pipeline pipeline = Pipeline.start(options)) {
      BusSettings bus = pipeline.bus().settings();
      pipeline.awaitReady();
      if (!pipeline.stopping()) {
        LOG.info(
            "Ready: HTTP {}, Kafka {}, schema registry {}",
            pipeline.http(),
            bus.kafka(),
            bus.registry());
      }
      pipeline.awaitStop();
      LOG.info("Stopping");
    }
  }
}
