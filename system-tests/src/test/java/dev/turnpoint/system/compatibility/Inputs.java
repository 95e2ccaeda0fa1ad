package dev.turnpoint.system.compatibility;

import java.nio.file.Path;

/** What every build is observed on. It is pinned, since some columns are named after the data. */
final class Inputs {
  private static final Path FOLDER = Path.of("../compatibility/inputs").toAbsolutePath();

  /** The test economy's four series through 2008-09. */
  static final Path DATA = FOLDER.resolve("economy.csv");

  static final Path MODEL = FOLDER.resolve("toy.yaml");

  /** The name of the model, of its dataset and of its rule. */
  static final String NAME = "toy";

  private Inputs() {}
}
