package dev.turnpoint.app.internal.command.ingest;

import dev.turnpoint.ingest.internal.fred.FredApi;
import dev.turnpoint.ingest.internal.fred.FredDownloads;
import dev.turnpoint.ingest.internal.fred.FredKey;
import dev.turnpoint.model.InputException;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** FRED's flags, for fetch and serve. The key has none, as other users can see a command line. */
final class FredOptions {
  @Option(
      names = "--fred-key-file",
      paramLabel = "FILE",
      description = "Holds your own FRED API key; or set FRED_API_KEY.")
  private @Nullable Path keyFile;

  @Option(
      names = "--fred-md-url",
      paramLabel = "URL",
      description = "A mirror with the monthly/ and quarterly/ folders of FRED-MD and FRED-QD.")
  private URI databaseAddress = URI.create(FredDownloads.ADDRESS);

  @Option(
      names = "--fred-api-url",
      paramLabel = "URL",
      description = "Another address for the FRED API.")
  private URI apiAddress = URI.create(FredApi.ADDRESS);

  URI databaseAddress() {
    return databaseAddress;
  }

  URI apiAddress() {
    return apiAddress;
  }

  FredKey key() {
    if (keyFile == null) {
      return new FredKey(Objects.requireNonNullElse(System.getenv("FRED_API_KEY"), "").strip());
    }
    try {
      return new FredKey(Files.readString(keyFile).strip());
    } catch (IOException e) {
      // The name is left out, in case the key itself was given in its place.
      throw new InputException("Cannot read the file named by --fred-key-file. Check the path.");
    }
  }
}
