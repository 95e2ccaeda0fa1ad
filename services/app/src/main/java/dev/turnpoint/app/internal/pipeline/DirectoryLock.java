package dev.turnpoint.app.internal.pipeline;

import dev.turnpoint.bus.internal.BusException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.Set;

/** Keeps a folder to one pipeline, and shows others that it runs. It ends with its process. */
final class DirectoryLock implements AutoCloseable {
  private static final String FILE = "lock";

  // Two bytes are locked. Commands test the second, so a test never blocks a starting pipeline.
  private static final int CLAIM = 0;
  private static final int PRESENCE = 1;

  /**
   * Closing any channel on a file drops this process's lock on it, so these are not opened again.
   */
  private static final Set<Path> HELD_HERE = new HashSet<>();

  private final Path file;
  private final FileChannel channel;

  private DirectoryLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  static DirectoryLock take(Path folder) throws IOException {
    Path file = folder.toRealPath().resolve(FILE);
    synchronized (HELD_HERE) {
      if (!HELD_HERE.contains(file)) {
        FileChannel channel =
            FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (channel.tryLock(CLAIM, 1, false) != null) {
          channel.lock(PRESENCE, 1, false);
          HELD_HERE.add(file);
          return new DirectoryLock(file, channel);
        }
        channel.close();
      }
    }
    throw new BusException(
        "Another Turnpoint process is using %s. Stop it, or choose another --data-dir."
            .formatted(folder));
  }

  static boolean isHeld(Path folder) throws IOException {
    Path file = folder.toRealPath().resolve(FILE);
    synchronized (HELD_HERE) {
      if (HELD_HERE.contains(file)) {
        return true;
      }
      try (FileChannel channel = FileChannel.open(file, StandardOpenOption.READ)) {
        return channel.tryLock(PRESENCE, 1, true) == null;
      } catch (NoSuchFileException neverLocked) {
        return false;
      }
    }
  }

  @Override
  public void close() throws IOException {
    synchronized (HELD_HERE) {
      HELD_HERE.remove(file);
      channel.close();
    }
  }
}
