package dev.turnpoint.app.internal.command.tail;

import dev.turnpoint.app.internal.command.ConnectionOptions;
import dev.turnpoint.bus.internal.Bus;
import dev.turnpoint.bus.internal.Topic;
import dev.turnpoint.bus.internal.TopicReader;
import dev.turnpoint.bus.internal.Topics;
import dev.turnpoint.formats.internal.output.EventJson;
import dev.turnpoint.model.InputException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Prints a topic's committed events as they come. */
@Command(name = "tail", description = "Follows a topic, such as probabilities or alerts.")
public final class TailCommand implements Runnable {
  private static final List<String> PUBLIC_TOPICS =
      List.of(
          "probabilities",
          "forecasts",
          "turning-points",
          "alerts",
          "releases",
          "rejected",
          "models",
          "alert-rules");

  enum LineFormat {
    TABLE,
    JSON
  }

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "TOPIC", description = "Its name, with or without the prefix.")
  private String name;

  @Option(names = "--from-start", description = "Begin with the first event, not the next.")
  private boolean fromStart;

  @Option(names = "--exit", description = "Print all that is there now, and end.")
  private boolean exit;

  @Option(names = "--key", description = "Only the events of one model, dataset or rule.")
  private @Nullable String key;

  @Option(
      names = "--format",
      paramLabel = "table|json",
      description = "A line to read (the default), or the whole event as a line of JSON.")
  private LineFormat format = LineFormat.TABLE;

  @Mixin private ConnectionOptions connection = new ConnectionOptions();

  @Override
  public void run() {
    // Of the services' own topics, one of which holds secrets, only receipts helps an operator.
    Topic<?> topic =
        Topics.all().stream()
            .filter(known -> PUBLIC_TOPICS.contains(known.name()) || known.equals(Topics.RECEIPTS))
            .filter(known -> name.equals(known.name()) || name.endsWith("." + known.name()))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "There is no topic '%s'. Use one of %s."
                            .formatted(name, String.join(", ", PUBLIC_TOPICS))));
    try (Bus bus = connection.connect()) {
      if (!name.equals(topic.name()) && !name.equals(bus.name(topic))) {
        throw new InputException(
            "This pipeline's topic is %s, not %s. Choose another pipeline with --topic-prefix."
                .formatted(bus.name(topic), name));
      }
      follow(bus, topic);
    }
  }

  private <T extends SpecificRecord> void follow(Bus bus, Topic<T> topic) {
    PrintWriter out = spec.commandLine().getOut();
    EventLines lines = new EventLines(out);
    Consumer<TopicReader.Entry<T>> print =
        entry -> {
          if (key != null && !key.equals(entry.key())) {
            return;
          }
          T event = entry.value();
          if (format == LineFormat.TABLE) {
            lines.print(entry.key(), event);
          } else if (event != null) {
            out.println(EventJson.of(event));
          }
        };
    try (TopicReader<T> reader = bus.reader(topic)) {
      if (exit) {
        reader.drain(print);
        return;
      }
      if (!fromStart) {
        reader.seekToEnd();
      }
      spec.commandLine().getErr().println("Following " + bus.name(topic) + "; Ctrl-C ends.");
      // An error on standard output means that the reader of a pipe has gone.
      while (!out.checkError()) {
        reader.poll(Duration.ofSeconds(1)).forEach(print);
      }
    }
  }
}
