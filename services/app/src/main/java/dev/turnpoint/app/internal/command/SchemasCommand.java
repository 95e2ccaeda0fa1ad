package dev.turnpoint.app.internal.command;

import dev.turnpoint.bus.internal.BusSettings;
import dev.turnpoint.bus.internal.Topic;
import dev.turnpoint.bus.internal.Topics;
import dev.turnpoint.bus.internal.wire.Codec;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.avro.SchemaFormatter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "schemas",
    description = "Writes each topic's Avro schema as SUBJECT.avsc, to register by hand.")
final class SchemasCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Option(names = "--out", required = true, paramLabel = "DIR", description = "Where to write.")
  private Path out;

  @Option(
      names = "--topic-prefix",
      paramLabel = "PREFIX",
      description = "Begins every topic's name (default: ${DEFAULT-VALUE}).")
  private String prefix = BusSettings.DEFAULT_PREFIX;

  @Override
  public void run() {
    try {
      Files.createDirectories(out);
      for (Topic<?> topic : Topics.all()) {
        Path file = out.resolve(prefix + topic.name() + "-value.avsc");
        String text = SchemaFormatter.format("json/pretty", Codec.portable(topic.schema()));
        Files.writeString(file, text + "\n");
        spec.commandLine().getOut().println(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
