package dev.turnpoint.formats.internal.modelfile;

import dev.turnpoint.model.InputException;
import dev.turnpoint.model.ModelSpec;
import java.io.File;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A model file's text and the definition that it holds. */
public record ModelSource(String yaml, ModelSpec spec) {
  private static final long MAX_BYTES = 3_000_000;

  public static ModelSource parse(String yaml, String origin) {
    return new ModelSource(yaml, ModelParser.parse(yaml, origin));
  }

  /** The built-in model of this name, or else the model in the file at this path. */
  public static ModelSource resolve(String nameOrPath) {
    return parse(
        BuiltInModels.yaml(nameOrPath).orElseGet(() -> read(existing(nameOrPath))), nameOrPath);
  }

  public static String read(Path file) {
    try {
      if (Files.size(file) > MAX_BYTES) {
        throw new InputException(
            file + " is over 3 MB, too large for a model file. Check the path.");
      }
      return Files.readString(file);
    } catch (NoSuchFileException e) {
      throw new InputException("There is no model file " + file + ". Check the path.", e);
    } catch (CharacterCodingException e) {
      throw new InputException(file + " is not UTF-8 text. Save the model file as UTF-8.", e);
    } catch (IOException e) {
      throw new InputException("Cannot read the model file " + file + ": " + e.getMessage(), e);
    }
  }

  private static Path existing(String name) {
    File file = new File(name);
    if (!file.exists()) {
      throw new InputException(
          "'%s' is neither a file nor a built-in model. Give a model file's path, or one of %s."
              .formatted(name, String.join(", ", BuiltInModels.names())));
    }
    return file.toPath();
  }
}
