package dev.turnpoint.system.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What a released version wrote is evidence only for as long as nobody writes it again. */
class PinnedFilesTest {
  private static final Path ROOT = Path.of("..");
  private static final String PINS = "compatibility/SHA256SUMS";

  record Pin(String sha256, Path file) {}

  static List<Pin> pins() throws IOException {
    return Files.readAllLines(ROOT.resolve(PINS)).stream()
        .map(line -> line.split(" [ *]", 2))
        .map(cells -> new Pin(cells[0], ROOT.resolve(cells[1])))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("pins")
  void aPinnedFileIsInItsPlaceAndUnchanged(Pin pin) throws IOException, NoSuchAlgorithmException {
    assertThat(pin.file())
        .withFailMessage(
            "%s is missing. Restore it from Git; if it moved, change only its path in %s.",
            pin.file(), PINS)
        .isRegularFile();
    byte[] hash = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(pin.file()));
    assertThat(HexFormat.of().formatHex(hash))
        .withFailMessage(
            "%s has changed since it was released. Restore it from Git, and put what is new in"
                + " another file.",
            pin.file())
        .isEqualTo(pin.sha256());
  }

  @Test
  void everyReleasedFileIsPinned() throws IOException {
    List<Path> folders = new ArrayList<>();
    folders.add(ROOT.resolve("compatibility/inputs"));
    folders.add(ROOT.resolve("system-tests/src/test/resources/released-data"));
    for (Path release : Releases.folders()) {
      folders.add(release);
      folders.add(
          ROOT.resolve("libraries/bus/src/test/resources/released-schemas")
              .resolve(release.getFileName()));
    }
    List<Path> pinned = pins().stream().map(Pin::file).toList();
    for (Path folder : folders) {
      try (Stream<Path> files = Files.list(folder)) {
        assertThat(files.filter(file -> !pinned.contains(file)))
            .as("Files with no line in %s. Pin them, unless no release wrote them.", PINS)
            .isEmpty();
      }
    }
  }
}
