package dev.turnpoint.formats;

import static dev.turnpoint.formats.internal.data.Samples.series;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.turnpoint.model.InputException;
import dev.turnpoint.releases.Release;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataFilesTest {
  private static final String JANUARY = "date,A\n2019-12,1\n2020-01,2\n";
  private static final String FEBRUARY = "date,A\n2019-12,1\n2020-01,2.5\n2020-02,3\n";

  private final List<Release> releases = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  @TempDir Path folder;

  @Test
  void givesReleasesInDateOrderAndInTheNamedDataset() throws IOException {
    write("a-2020-03-06.csv", FEBRUARY);
    write("b-2020-02.csv", JANUARY);

    read();

    assertThat(releases)
        .extracting(Release::date)
        .containsExactly(LocalDate.of(2020, 2, 29), LocalDate.of(2020, 3, 6));
    assertThat(releases).extracting(Release::dataset).containsOnly("euro");
    assertThat(releases.get(0).series()).containsExactly(series("A", "2019-12", 1, 2));
    assertThat(releases.get(1).series()).containsExactly(series("A", "2019-12", 1, 2.5, 3));
    assertThat(notes).isEmpty();
  }

  @Test
  void mergesFilesOfOneDateIntoOneRelease() throws IOException {
    write("a-2020-02.csv", JANUARY);
    write("b-2020-02.csv", JANUARY.replace('A', 'B'));

    read();

    assertThat(releases).hasSize(1);
    assertThat(releases.get(0).series())
        .containsExactly(series("A", "2019-12", 1, 2), series("B", "2019-12", 1, 2));
  }

  @Test
  void notesWhatItSkips() throws IOException {
    Path readme = write("README.txt", "Vintages of A");
    Path data = write("2020-02.csv", "date,A,B\n2019-12,1,\n2020-01,2,\n");

    read();

    assertThat(releases).hasSize(1);
    assertThat(notes)
        .containsExactly(
            readme + ": left out, as its name shows that it is not data.",
            data + ": no values, left out (B).");
  }

  @Test
  void refusesAnUndatedFileBeforeGivingAnyRelease() throws IOException {
    write("2020-02.csv", JANUARY);
    Path undated = write("latest.csv", FEBRUARY);

    assertThatThrownBy(this::read)
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(undated + ": has no release date.")
        .hasMessageContaining("put that date in the file's name");
    assertThat(releases).isEmpty();
  }

  @Test
  void givesEarlierReleasesBeforeRefusingALaterFilesValues() throws IOException {
    write("2020-02.csv", JANUARY);
    Path bad = write("2020-03.csv", FEBRUARY.replace("2.5", "oops"));

    assertThatThrownBy(this::read)
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(bad + ", line 3: in 'A', 'oops' is not a number.");
    assertThat(releases).extracting(Release::source).containsExactly("2020-02.csv");
  }

  @Test
  void refusesAnEmptyFolder() {
    assertThatThrownBy(this::read)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("holds no data file");
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private void read() {
    DataFiles.forEachRelease(folder, "euro", notes::add, releases::add);
  }
}
