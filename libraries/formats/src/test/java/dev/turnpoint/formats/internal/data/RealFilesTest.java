package dev.turnpoint.formats.internal.data;

import static org.assertj.core.api.Assertions.assertThat;

import dev.turnpoint.fixture.RealData;
import dev.turnpoint.formats.internal.data.file.InputFiles;
import dev.turnpoint.model.Period;
import dev.turnpoint.model.Series;
import dev.turnpoint.releases.internal.guard.UnitErrors;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values were taken from the raw text and XML of the files. */
@Tag("real-data")
class RealFilesTest {
  @ParameterizedTest
  @CsvSource({
    "alfred/wide_many-vintages_PAYEMS_CHG.csv, 12, PAYEMS_CHG, 2021-12, 199",
    "bls/pr.data.0.Current, 1, PRS30006013, 2012Q4, 96.233",
    "fed-g17/FRB_G17_series-in-columns.csv, 1, IP.B50001.S, 2026-02, 102.3440",
    "fred-api/observations_initial_release_GDP.json, 132, GDP, 1991Q4, 5736.6",
    "fredgraph/old_DATE_PAYEMS.csv, 1, PAYEMS, 2024-09, 159105",
    "fredgraph/new_observation_date_PAYEMS.csv, 1, PAYEMS, 2026-02, 158466",
    "fredgraph/new_observation_date_blank-missing_UNRATE.csv, 1, UNRATE, 2025-10, NaN",
    "philly-rtdsm/ROUTPUTQvQd.xlsx, 242, ROUTPUT, 2025Q3, 24026.8000",
    "philly-rtdsm/employMvMd.xlsx, 712, EMPLOY, 2024-02, 157808.0000",
    "philly-rtdsm/iptMvMd.xlsx, 737, IPT, 2024-02, 102.3000",
    "sdmx/eurostat_sts_inpr_m_linear.csv, 1, M.PROD.C.SCA.I15.UK, 2020-10, 94.4"
  })
  void readsADownloadAsItCame(String file, int releases, String name, String period, double value) {
    InputFiles input = InputFiles.of(List.of(RealData.file("formats/" + file)), note -> {});
    try (ReleaseFiles files = ReleaseFiles.open(input, ReadOptions.defaults(), Instant.EPOCH)) {
      assertThat(files.size()).isEqualTo(releases);
      assertThat(files.pending().get(releases - 1).read().orElseThrow().series())
          .filteredOn(series -> series.name().equals(name))
          .extracting(series -> series.at(Period.parse(period)))
          .containsExactly(value);
    }
  }

  @Test
  void noFredMdVintageLooksLikeAUnitErrorThoughOneChangedCellDoes() {
    try (ReleaseFiles files =
        ReleaseFiles.open(List.of(RealData.fredMd()), ReadOptions.defaults())) {
      assertThat(files.size()).isEqualTo(281);
      files.forEach(release -> assertThat(UnitErrors.in(release.series())).isEmpty());

      for (Series series : files.pending().get(280).read().orElseThrow().series()) {
        if (series.transformCode().orElseThrow() == 5) {
          double[] values = series.values();
          values[values.length - 1] *= 1000;
          assertThat(UnitErrors.in(List.of(series.withValues(series.first(), values))))
              .as(series.name())
              .hasSize(1);
        }
      }
    }
  }
}
