package dev.turnpoint.system.compatibility;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What a build shows to other programs: names, each with the words that describe it. As a file it
 * has a line for each name, with a tab before each word.
 */
record Surface(SortedMap<String, List<String>> entries) {
  static final String REQUIRED = "required";
  static final String OPTIONAL = "optional";

  Surface() {
    this(new TreeMap<>());
  }

  static Surface read(Path file) throws IOException {
    Surface surface = new Surface();
    for (String line : Files.readAllLines(file)) {
      List<String> cells = List.of(line.split("\t"));
      surface.add(cells.get(0), cells.subList(1, cells.size()));
    }
    return surface;
  }

  void add(String name, List<String> words) {
    entries.put(name, List.copyOf(words));
  }

  /** Writes a file that does not exist yet. */
  void create(Path file) throws IOException {
    StringBuilder text = new StringBuilder();
    entries.forEach(
        (name, words) -> {
          text.append(name);
          words.forEach(word -> text.append('\t').append(word));
          text.append('\n');
        });
    Files.writeString(file, text, StandardOpenOption.CREATE_NEW);
  }
}
