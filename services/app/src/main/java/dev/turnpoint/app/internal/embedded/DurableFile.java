package dev.turnpoint.app.internal.embedded;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Replaces a file whole or not at all, through a crash or a full disk. */
public final class DurableFile {
  private DurableFile() {}

  public static void write(Path file, String text) throws IOException {
    Path next = file.resolveSibling(file.getFileName() + ".new");
    Files.writeString(next, text, CREATE, TRUNCATE_EXISTING, SYNC);
    Files.move(next, file, ATOMIC_MOVE);
  }
}
