package dev.turnpoint.formats;

import dev.turnpoint.formats.internal.data.ReadOptions;
import dev.turnpoint.formats.internal.data.ReleaseFiles;
import dev.turnpoint.releases.Release;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** Reads vintages from the files that docs/data.md lists, as {@code turnpoint replay} does. */
public final class DataFiles {
  private DataFiles() {}

  /**
   * Gives each release in a file, folder or zip to a sink, in date order and one in memory at a
   * time.
   *
   * @param dataset the dataset that the releases belong to, such as a model's
   * @param notes receives what was assumed or left out, a sentence at a time
   * @throws dev.turnpoint.model.InputException if a file has no release date in its name or
   *     content, or cannot be read. Values are read when their release is reached, so earlier
   *     releases may already be with the sink
   */
  public static void forEachRelease(
      Path path, String dataset, Consumer<String> notes, Consumer<Release> sink) {
    ReadOptions options = ReadOptions.defaults().withDataset(dataset).withNotes(notes);
    try (ReleaseFiles files = ReleaseFiles.open(List.of(path), options)) {
      files.forEach(sink);
    }
  }
}
