package dev.turnpoint.model.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.turnpoint.model.Progress;
import dev.turnpoint.model.Study;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExperimentTest {

  /** Each cell within 10%, or three standard errors of the difference between the two studies. */
  @ParameterizedTest
  @CsvSource({
    "SWITCHING_MEAN, 50, 1000, 1000",
    "SWITCHING_VARIANCE, 50, 1000, 1000",
    "ESTIMATED, 190, 12, 100"
  })
  void theTableMatchesThePapers(
      PaperTable study, int periods, int replications, int papersReplications) {
    List<Study.Line> rows = Experiment.of(study).run(replications, 1, 2, Progress.NONE);

    // The paper's rounding, and one misjudged period: a cell that met none has no standard error.
    double resolution = 0.00005 + 1.0 / (periods * replications);
    assertThat(rows).hasSize(21);
    for (Study.Line row : rows) {
      for (Study.MeanError cell : row.errors()) {
        double error =
            cell.standardError() * Math.sqrt(1 + (double) replications / papersReplications);
        assertThat(cell.mean())
            .as("setting %s", row.setting())
            .isCloseTo(cell.paper(), within(Math.max(0.1 * cell.paper(), 3 * error) + resolution));
      }
    }
  }

  @Test
  void threadsDoNotChangeAStudy() {
    Study experiment = Study.named("table1");

    assertThat(experiment.run(10, 1, 3, Progress.NONE))
        .isEqualTo(experiment.run(10, 1, 1, Progress.NONE));
  }
}
