package dev.turnpoint.web.internal.api;

import dev.turnpoint.bus.internal.Bus;
import dev.turnpoint.bus.internal.archive.ArchivedDatasets;
import dev.turnpoint.formats.internal.data.CheckedReleases;
import dev.turnpoint.formats.internal.data.ReadOptions;
import dev.turnpoint.formats.internal.data.ReadOptions.Aggregation;
import dev.turnpoint.formats.internal.data.ReadOptions.DateOrder;
import dev.turnpoint.formats.internal.data.ReadOptions.DecimalMark;
import dev.turnpoint.formats.internal.data.ReleaseFiles;
import dev.turnpoint.formats.internal.data.ReleaseTime;
import dev.turnpoint.formats.internal.data.file.InputFiles;
import dev.turnpoint.model.Frequency;
import dev.turnpoint.model.InputException;
import dev.turnpoint.releases.Release;
import dev.turnpoint.releases.internal.guard.Guards;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reads a file that was posted over HTTP, with the options and guards of the ingest command. */
final class UploadReader {
  private static final Logger LOG = LoggerFactory.getLogger(UploadReader.class);
  private static final List<String> OPTIONS =
      List.of(
          "dataset",
          "released",
          "amend",
          "force",
          "date-order",
          "decimal",
          "frequency",
          "daily",
          "encoding",
          "sheet");

  private final Bus bus;

  UploadReader(Bus bus) {
    this.bus = bus;
  }

  /** Checks the whole file, then gives its releases to the sink in date order. */
  void read(Path file, String name, Map<String, String> options, Consumer<Release> sink) {
    ReadOptions reader = readOptions(options);
    Guards guards = new Guards(Clock.systemUTC(), new ArchivedDatasets(() -> bus));
    Consumer<Release> check = flag(options, "force") ? release -> {} : guards::check;
    try (ReleaseFiles files =
        ReleaseFiles.open(InputFiles.named(file, name, reader.notes()), reader, null)) {
      CheckedReleases.of(files, check).forEach(sink);
    }
  }

  private static ReadOptions readOptions(Map<String, String> options) {
    for (String key : options.keySet()) {
      if (!OPTIONS.contains(key)) {
        throw new InputException(
            "'%s' is not an option. Use %s.".formatted(key, String.join(", ", OPTIONS)));
      }
    }
    return new ReadOptions(
        options.get("dataset"),
        parsed(options, "released", ReleaseTime::parse),
        flag(options, "amend"),
        choice(options, "date-order", DateOrder.values()),
        choice(options, "decimal", DecimalMark.values()),
        choice(options, "frequency", Frequency.values()),
        choice(options, "daily", Aggregation.values()),
        parsed(options, "encoding", UploadReader::charset),
        options.get("sheet"),
        LOG::info);
  }

  private static boolean flag(Map<String, String> options, String key) {
    return "".equals(options.get(key))
        || Boolean.TRUE.equals(choice(options, key, new Boolean[] {true, false}));
  }

  private static <T> @Nullable T choice(Map<String, String> options, String key, T[] choices) {
    List<String> names =
        Arrays.stream(choices).map(one -> one.toString().toLowerCase(Locale.ROOT)).toList();
    return parsed(
        options,
        key,
        text -> {
          int index = names.indexOf(text.toLowerCase(Locale.ROOT));
          if (index < 0) {
            throw new InputException(
                "%s is '%s'. Use %s.".formatted(key, text, String.join(" or ", names)));
          }
          return choices[index];
        });
  }

  private static <T> @Nullable T parsed(
      Map<String, String> options, String key, Function<String, T> parser) {
    String text = options.get(key);
    return text == null ? null : parser.apply(text);
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "encoding is '" + name + "'. Use a name such as windows-1252 or UTF-8.", e);
    }
  }
}
