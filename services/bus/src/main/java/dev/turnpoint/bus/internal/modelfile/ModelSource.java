package dev.turnpoint.bus.internal.modelfile;

import dev.turnpoint.model.InputException;
import dev.turnpoint.model.ModelSpec;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A model file's text and the definition that it holds. */
public record ModelSource(String yaml, ModelSpec spec) {
  private static final long MOST_BYTES = 3_000_000;

  /** The built-in model of this name, or else the model in the file at this path. */
  public static ModelSource resolve(String nameOrPath) {
    String yaml = BuiltInModels.yaml(nameOrPath).orElseGet(() -> read(nameOrPath));
    return new ModelSource(yaml, ModelFile.parse(yaml, nameOrPath));
  }

  private static String read(String name) {
    try {
      Path path = Path.of(name);
      if (Files.size(path) > MOST_BYTES) {
        throw new InputException(
            name + " is over 3 MB, too large for a model file. Check the path.");
      }
      return Files.readString(path);
    } catch (NoSuchFileException | InvalidPathException e) {
      throw new InputException(
          "'%s' is neither a file nor a built-in model. Give a model file's path, or one of %s."
              .formatted(name, String.join(", ", BuiltInModels.names())),
          e);
    } catch (CharacterCodingException e) {
      throw new InputException(name + " is not UTF-8 text. Save the model file as UTF-8.", e);
    } catch (IOException e) {
      throw new InputException("Cannot read the model file " + name + ": " + e.getMessage(), e);
    }
  }
}
