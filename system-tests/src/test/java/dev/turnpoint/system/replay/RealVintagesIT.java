package dev.turnpoint.system.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.turnpoint.app.internal.fixture.Cli;
import dev.turnpoint.fixture.RealData;
import java.io.IOException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("real-data")
class RealVintagesIT {
  @Test
  void everyVintageGivesARowOnATemporaryBrokerAndTheSahmRuleFiresWhenItDid() throws IOException {
    Workbench bench = new Workbench();
    Cli replay =
        Cli.run(
            "replay",
            RealData.fredMd(),
            "--out",
            bench.out,
            "--peer",
            RealData.file("peers/chauvet-piger-first-prints.csv"));

    assertThat(replay.exit()).as(replay.err()).isZero();
    assertThat(bench.outputs().get("nowcasts.csv")).startsWith("released,period,probability,");
    assertThat(bench.column("nowcasts.csv", "probability")).hasSize(281).doesNotContain("");
    assertThat(bench.column("nowcasts.csv", "pseudo_real_time")).containsOnly("false");
    assertThat(bench.rows("vintages-smoothed.csv")).hasSize(281);
    assertThat(bench.rows("signals.csv"))
        .filteredOn(row -> row.getField("forecaster").equals("Sahm rule"))
        .extracting(row -> row.getField("period"), row -> row.getField("announced"))
        .containsExactly(
            tuple("2001-06", "2001-11-26"),
            tuple("2008-04", "2008-12-01"),
            tuple("2020-04", "2020-06-08"));
    assertThat(bench.column("scores.csv", "forecaster")).contains("chauvet-piger-first-prints");
  }
}
