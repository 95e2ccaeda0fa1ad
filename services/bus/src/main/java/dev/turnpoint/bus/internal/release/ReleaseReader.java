package dev.turnpoint.bus.internal.release;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;

/** Turns a file into releases. The ingest module offers it to services that may not import it. */
public interface ReleaseReader {
  /**
   * Checks the whole file, then gives its releases to the sink in date order.
   *
   * @param name what the sender calls the file; it may hold the release date
   * @param options reading options by the names of the ingest command's flags, such as {@code
   *     dataset} and {@code released}
   * @throws dev.turnpoint.model.InputException if the file or an option cannot be used
   */
  void read(Path file, String name, Map<String, String> options, Consumer<Release> sink);
}
