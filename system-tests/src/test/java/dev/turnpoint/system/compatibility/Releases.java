package dev.turnpoint.system.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The records of the released versions. */
final class Releases {
  private Releases() {}

  /** A folder for each version, named after it. */
  static List<Path> folders() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("../compatibility/releases"))) {
      List<Path> folders = files.filter(Files::isDirectory).sorted().toList();
      assertThat(folders).as("The recorded releases. Restore them from Git.").isNotEmpty();
      return folders;
    }
  }
}
