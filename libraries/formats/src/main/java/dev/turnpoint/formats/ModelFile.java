package dev.turnpoint.formats;

import dev.turnpoint.formats.internal.modelfile.BuiltInModels;
import dev.turnpoint.formats.internal.modelfile.ModelParser;
import dev.turnpoint.formats.internal.modelfile.ModelSource;
import dev.turnpoint.model.InputException;
import dev.turnpoint.model.ModelSpec;
import java.nio.file.Path;

/**
 * Loads a model's definition from YAML, as docs/model-files.md describes it. Each method throws an
 * {@link InputException} that gives the line, the cause and the remedy.
 */
public final class ModelFile {
  private ModelFile() {}

  /**
   * A model that ships with Turnpoint, such as {@code us-monthly}. A later release may improve it.
   */
  public static ModelSpec builtIn(String name) {
    String yaml =
        BuiltInModels.yaml(name)
            .orElseThrow(
                () ->
                    new InputException(
                        "There is no built-in model '%s'. Use one of %s."
                            .formatted(name, String.join(", ", BuiltInModels.names()))));
    return parse(yaml, name);
  }

  /** The model in a file. */
  public static ModelSpec read(Path file) {
    return parse(ModelSource.read(file), file.toString());
  }

  /** The model that a text defines; {@code origin} names the text in error messages. */
  public static ModelSpec parse(String yaml, String origin) {
    return ModelParser.parse(yaml, origin);
  }
}
