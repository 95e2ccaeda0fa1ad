package dev.turnpoint.app.internal.command.model;

import dev.turnpoint.app.internal.command.ConnectionOptions;
import dev.turnpoint.app.internal.command.NoPipelineException;
import dev.turnpoint.app.internal.command.ingest.InitCommand;
import dev.turnpoint.app.internal.console.ConsoleTable;
import dev.turnpoint.bus.internal.Bus;
import dev.turnpoint.bus.internal.ModelCatalog;
import dev.turnpoint.formats.ModelFile;
import dev.turnpoint.formats.internal.modelfile.BuiltInModels;
import dev.turnpoint.formats.internal.modelfile.ModelSource;
import dev.turnpoint.model.InputException;
import dev.turnpoint.model.ModelSpec;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Manages the models of a running pipeline. */
@Command(
    name = "model",
    description = "Manages the models that the pipeline runs.",
    subcommands = InitCommand.class)
public final class ModelCommand {
  @Spec private CommandSpec spec;

  @Command(
      name = "add",
      description = "Adds or replaces a model. It is fitted at once if its data is there.")
  void add(
      @Parameters(paramLabel = "FILE|NAME", description = "A model file or a built-in model.")
          String model,
      @Mixin ConnectionOptions connection) {
    ModelSource source = ModelSource.resolve(model);
    try (Bus bus = connection.connect()) {
      ModelSpec added = new ModelCatalog(bus).add(source.yaml(), model);
      spec.commandLine()
          .getOut()
          .printf("Added %s, which reads the dataset %s.%n", added.name(), added.dataset());
    }
  }

  @Command(name = "list", description = "Lists the models; with no pipeline, the built-in ones.")
  void list(@Mixin ConnectionOptions connection) {
    ConsoleTable table = new ConsoleTable("model", "dataset", "frequency", "series");
    models(connection)
        .forEach(
            (name, yaml) -> {
              try {
                ModelSpec model = ModelFile.parse(yaml, name);
                String frequency = model.frequency().name().toLowerCase(Locale.ROOT);
                table.row(name, model.dataset(), frequency, model.seriesNames().size());
              } catch (InputException e) {
                table.row(name, "(not a valid model file)", "", "");
              }
            });
    table.print(spec.commandLine().getOut());
  }

  @Command(name = "show", description = "Prints a model's file, which can be edited and added.")
  void show(
      @Parameters(paramLabel = "NAME", description = "A running or built-in model.") String name,
      @Mixin ConnectionOptions connection) {
    Map<String, String> models = models(connection);
    String yaml = models.containsKey(name) ? models.get(name) : builtIn().get(name);
    if (yaml == null) {
      throw ModelCatalog.unknown(name, models.keySet());
    }
    spec.commandLine().getOut().print(yaml);
  }

  @Command(name = "remove", description = "Stops a model and drops its chains. Its events stay.")
  void remove(
      @Parameters(paramLabel = "NAME", description = "A running model.") String name,
      @Mixin ConnectionOptions connection) {
    try (Bus bus = connection.connect()) {
      new ModelCatalog(bus).remove(name);
      spec.commandLine().getOut().printf("Removed %s.%n", name);
    }
  }

  private Map<String, String> models(ConnectionOptions connection) {
    try (Bus bus = connection.connect()) {
      return new ModelCatalog(bus).all();
    } catch (NoPipelineException e) {
      if (connection.given()) {
        throw e;
      }
      spec.commandLine().getErr().println("No pipeline is running; this is what is built in.");
      return builtIn();
    }
  }

  private static Map<String, String> builtIn() {
    Map<String, String> models = new LinkedHashMap<>();
    BuiltInModels.names().forEach(name -> models.put(name, BuiltInModels.yaml(name).orElseThrow()));
    return models;
  }
}
