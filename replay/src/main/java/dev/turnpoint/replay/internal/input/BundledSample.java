package dev.turnpoint.replay.internal.input;

import dev.turnpoint.formats.internal.data.ReadOptions;
import dev.turnpoint.formats.internal.data.ReleaseFiles;
import dev.turnpoint.formats.internal.data.file.InputFile;
import dev.turnpoint.formats.internal.data.file.InputFiles;
import dev.turnpoint.model.Series;
import java.net.URL;
import java.util.List;
import java.util.Objects;

/** The US series that ship with the program: one vintage, of October 2022, with no gaps. */
public final class BundledSample {
  /** The source of the releases that are cut from it. */
  public static final String NAME = "bundled US sample";

  private static final String FILE = "us-2022-10.csv";

  private BundledSample() {}

  public static List<Series> series() {
    URL csv = Objects.requireNonNull(BundledSample.class.getResource("/sample/" + FILE));
    InputFiles file = InputFiles.of(new InputFile(FILE, csv::openStream));
    try (ReleaseFiles releases = ReleaseFiles.open(file, ReadOptions.defaults(), null)) {
      return releases.iterator().next().series();
    }
  }
}
