package dev.turnpoint.ingest.internal.fred;

import dev.turnpoint.formats.internal.data.ReadOptions;
import dev.turnpoint.formats.internal.data.ReleaseFiles;
import dev.turnpoint.formats.internal.data.file.InputFile;
import dev.turnpoint.formats.internal.data.file.InputFiles;
import dev.turnpoint.model.InputException;
import dev.turnpoint.releases.Release;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.YearMonth;
import java.util.Locale;

/** A downloaded and validated vintage of FRED-MD or FRED-QD. */
public final class Download {
  private final FredDatabase database;
  private final byte[] bytes;
  private final Release release;

  Download(FredDatabase database, String name, byte[] bytes, ReadOptions options) {
    this.database = database;
    this.bytes = bytes.clone();
    InputFile file = new InputFile(name, () -> new ByteArrayInputStream(bytes));
    try (ReleaseFiles files = ReleaseFiles.open(InputFiles.of(file), options, null)) {
      release = files.iterator().next();
    }
    if (!database.toString().equals(release.collection())) {
      throw new InputException(name + ": is not " + database + ", which begins with sasdate.");
    }
    if (database.endsEarly(release)) {
      throw new InputException(
          name + ": its data end months before its date, so it is stale or cut short.");
    }
  }

  public Release release() {
    return release;
  }

  public YearMonth month() {
    return YearMonth.from(release.date());
  }

  /** Saves it under a dated name. The write is atomic, so the folder may be an inbox. */
  public Path saveIn(Path folder) throws IOException {
    String name = month() + "-" + database.name().toLowerCase(Locale.ROOT) + ".csv";
    Path partial = Files.write(Files.createDirectories(folder).resolve("." + name), bytes);
    return Files.move(partial, folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
  }
}
