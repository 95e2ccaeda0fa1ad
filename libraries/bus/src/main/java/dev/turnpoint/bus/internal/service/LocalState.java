package dev.turnpoint.bus.internal.service;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;

/** This process's folder for state that can be rebuilt from Kafka. The app offers it as a bean. */
public record LocalState(Path directory) {

  /**
   * A name for this process that survives restarts. With it a restarted process rejoins its
   * consumer groups at once, and need not wait for its old session to time out.
   */
  public String instanceId() {
    Path file = directory.resolve("instance-id");
    try {
      if (!Files.exists(file) || Files.size(file) == 0) {
        Files.createDirectories(directory);
        Files.writeString(file, UUID.randomUUID().toString());
      }
      return Files.readString(file).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
