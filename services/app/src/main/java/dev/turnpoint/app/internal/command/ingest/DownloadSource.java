package dev.turnpoint.app.internal.command.ingest;

import dev.turnpoint.ingest.internal.fred.FredDatabase;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** What can be downloaded, by the names that the command line uses. */
enum DownloadSource {
  FRED_MD,
  FRED_QD,
  FRED_API;

  Optional<FredDatabase> database() {
    return switch (this) {
      case FRED_MD -> Optional.of(FredDatabase.MD);
      case FRED_QD -> Optional.of(FredDatabase.QD);
      case FRED_API -> Optional.empty();
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static final class Converter implements ITypeConverter<DownloadSource> {
    @Override
    public DownloadSource convert(String text) {
      return Arrays.stream(values())
          .filter(source -> source.toString().equalsIgnoreCase(text))
          .findFirst()
          .orElseThrow(
              () ->
                  new TypeConversionException(
                      "'" + text + "' is not fred-md, fred-qd or fred-api"));
    }
  }
}
