package dev.turnpoint.formats.internal.data;

import static dev.turnpoint.formats.internal.data.Samples.read;
import static dev.turnpoint.formats.internal.data.Samples.releases;
import static dev.turnpoint.formats.internal.data.Samples.series;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.turnpoint.releases.Release;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FredDatabaseFilesTest {
  private static final String MD = "sasdate,A,B\nTransform:,5,2\n6/1/1999,100,7\n7/1/1999,101,";
  private static final String QD =
      "sasdate,GDP\nfactors,0\ntransform,5\n3/1/1999,100\n6/1/1999,101\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"", "\n", "\n,,", "\r\n,,\r\n"})
  void readsARaggedLastRowWithOrWithoutARowOfCommas(String ending) {
    assertThat(read(MD + ending))
        .containsExactly(
            series("A", "1999-06", 100, 101).withTransformCode(5),
            series("B", "1999-06", 7).withTransformCode(2));
  }

  @ParameterizedTest
  @CsvSource({
    "1999-08.csv, 1999-08-31",
    "FRED-MD_2024m03.csv, 2024-03-31",
    "FRED-MD-2025m05.csv, 2025-05-31",
    "FRED-QD_2019m1.csv, 2019-01-31",
    "2025-04-MD.csv, 2025-04-30",
    "2026-rev-08-md.csv, 2026-08-31",
    "2024-02 (1).csv, 2024-02-29",
    "md_20240115.csv, 2024-01-15",
    "current.csv, 1999-08-31"
  })
  void datesAVintageByEachOfThePublishersNames(String name, LocalDate released) {
    assertThat(releases(name, MD).get(0).date()).isEqualTo(released);
  }

  @Test
  void sendsEachDatabaseToItsOwnDatasetAsAWholeCollection() {
    Release monthly = releases("1999-08.csv", MD).get(0);
    Release quarterly = releases("1999-08.csv", QD).get(0);

    assertThat(List.of(monthly.dataset(), monthly.collection())).containsExactly("us", "FRED-MD");
    assertThat(List.of(quarterly.dataset(), quarterly.collection()))
        .containsExactly("us-qd", "FRED-QD");
    assertThat(quarterly.series())
        .containsExactly(series("GDP", "1999Q1", 100, 101).withTransformCode(5));
  }

  @Test
  void ordersTheVintagesOfAZipByDateWithACorrectedIssueAfterItsFirst() throws IOException {
    byte[] md = MD.getBytes(UTF_8);
    Path zip =
        Files.write(
            folder.resolve("history.zip"),
            Samples.zip(
                Map.of(
                    "a/FRED-MD_2019m10.csv", md,
                    "b/FRED-MD_2019m9.csv", md,
                    "a/2019-rev-09-md.csv", md,
                    "__MACOSX/a/._x.csv", new byte[9],
                    "README.txt", "About these files".getBytes(UTF_8))));

    assertThat(releases(ReadOptions.defaults(), zip))
        .extracting(Release::source)
        .containsExactly("FRED-MD_2019m9.csv", "2019-rev-09-md.csv", "FRED-MD_2019m10.csv");
  }

  @Test
  void givesTheSameIdToTheSameVintageCompressedOrRenamed() throws IOException {
    Path packed = folder.resolve("FRED-MD_1999m08.csv.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
      out.write(MD.getBytes(UTF_8));
    }

    assertThat(releases(ReadOptions.defaults(), packed).get(0).id())
        .isEqualTo(releases("1999-08.csv", MD).get(0).id());
  }

  @Test
  void takesOnlyTheNewestVintageOfAFolderForAFit() throws IOException {
    Files.writeString(folder.resolve("1999-08.csv"), MD);
    Files.writeString(folder.resolve("1999-09.csv"), "sasdate,C,A\n7/1/1999,1,50\n8/1/1999,2,51\n");

    assertThat(ReleaseFiles.latestSeries(List.of(folder), ReadOptions.defaults()))
        .containsExactly(series("C", "1999-07", 1, 2), series("A", "1999-07", 50, 51));
  }

  @Test
  void refusesOneDateForTwoVintages() throws IOException {
    Files.writeString(folder.resolve("1999-08.csv"), MD);
    Files.writeString(folder.resolve("1999-09.csv"), MD);
    ReadOptions options = Samples.releasedOn("2000-01");

    assertThatThrownBy(() -> releases(options, folder))
        .hasMessageContaining("one --released cannot date both");
  }
}
