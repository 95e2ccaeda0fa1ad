package dev.turnpoint.ingest.internal.source;

import dev.turnpoint.model.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The inbox on disk: lists waiting files and moves processed ones. None is ever deleted. */
final class InboxFolder {
  private static final String DONE = "done";
  private static final String REJECTED = "rejected";
  private static final int MAX_REMEMBERED = 200;
  private static final Pattern UNFINISHED =
      Pattern.compile("(?i)[.~].*|.*(~|\\.(part|partial|filepart|crdownload|download|tmp|temp))");

  private record Moved(Path origin, FileStamp stamp) {}

  private final Path root;
  private final Map<Path, Moved> moved = new LinkedHashMap<>();

  InboxFolder(Path root) {
    this.root = root;
    try {
      Files.createDirectories(root.resolve(DONE));
      Files.createDirectories(root.resolve(REJECTED));
    } catch (IOException e) {
      throw new InputException(
          "--inbox " + root + " cannot be written to. Give a folder that this user owns.", e);
    }
  }

  /** The files at the top and one folder down, except those with temporary names. */
  List<Path> waiting() throws IOException {
    List<Path> files = new ArrayList<>();
    for (Path path : children(root)) {
      if (!Files.isDirectory(path)) {
        files.add(path);
      } else if (!Set.of(DONE, REJECTED).contains(path.getFileName().toString())) {
        files.addAll(children(path));
      }
    }
    return files;
  }

  private static List<Path> children(Path folder) throws IOException {
    try (Stream<Path> all = Files.list(folder)) {
      return all.filter(it -> !UNFINISHED.matcher(it.getFileName().toString()).matches()).toList();
    }
  }

  /** A file's path within the inbox. */
  String name(Path file) {
    return root.relativize(file).toString();
  }

  /** A file's dataset, which is the name of its subfolder if it has one. */
  Optional<String> dataset(Path file) {
    Path name = root.relativize(file);
    return name.getNameCount() > 1 ? Optional.of(name.getName(0).toString()) : Optional.empty();
  }

  void accept(Path file, FileStamp stamp) throws IOException {
    move(file, stamp, DONE);
  }

  void reject(Path file, FileStamp stamp, String reason) throws IOException {
    Path target = move(file, stamp, REJECTED);
    Files.writeString(target.resolveSibling(target.getFileName() + ".reason.txt"), reason + "\n");
  }

  /** Moves a processed file back if it has changed, since a stalled writer can still append. */
  void restoreChanged() throws IOException {
    for (Map.Entry<Path, Moved> entry : Map.copyOf(moved).entrySet()) {
      Path now = entry.getKey();
      Path origin = entry.getValue().origin();
      if (!entry.getValue().stamp().matches(now) && !Files.exists(origin)) {
        moved.remove(now);
        if (Files.exists(now)) {
          Files.move(now, origin);
        }
      }
    }
  }

  /** A second file of one name goes in a numbered folder; renaming it could change its date. */
  private Path move(Path file, FileStamp stamp, String place) throws IOException {
    Path target = root.resolve(place).resolve(name(file));
    for (int copy = 2; Files.exists(target); copy++) {
      target = root.resolve(place).resolve(Integer.toString(copy)).resolve(name(file));
    }
    Files.createDirectories(target.getParent());
    Files.move(file, target);
    moved.put(target, new Moved(file, stamp));
    if (moved.size() > MAX_REMEMBERED) {
      moved.remove(moved.keySet().iterator().next());
    }
    return target;
  }
}
