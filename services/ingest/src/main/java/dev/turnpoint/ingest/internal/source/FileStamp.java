package dev.turnpoint.ingest.internal.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.Optional;

/** A file's size and modification time, which show whether it has changed. */
record FileStamp(long size, Instant modified) {
  /** Empty if the file has gone or is not a plain file. */
  static Optional<FileStamp> of(Path file) {
    try {
      BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
      return now.isRegularFile()
          ? Optional.of(new FileStamp(now.size(), now.lastModifiedTime().toInstant()))
          : Optional.empty();
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  boolean matches(Path file) {
    return of(file).equals(Optional.of(this));
  }
}
