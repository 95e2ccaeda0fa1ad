package dev.turnpoint.system.command.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.turnpoint.app.internal.command.demo.Demo;
import dev.turnpoint.app.internal.fixture.Http;
import dev.turnpoint.app.internal.pipeline.Pipeline;
import dev.turnpoint.app.internal.pipeline.PipelineOptions;
import dev.turnpoint.bus.internal.Topics;
import dev.turnpoint.bus.internal.archive.ReleaseLog;
import dev.turnpoint.fixture.Economy;
import dev.turnpoint.fixture.Scratch;
import dev.turnpoint.model.InputException;
import dev.turnpoint.releases.Release;
import dev.turnpoint.system.fixture.Running;
import dev.turnpoint.system.fixture.SharedCluster;
import java.io.PrintWriter;
import java.io.Writer;
import java.net.URI;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class DemoIT {
  @Test
  @Tag("processes")
  void itCarriesOnAfterAStopKeepsThePageUpAndTellsTheSameStoryAgain() {
    Path directory = Scratch.folder("demo");
    try (Running cutShort = demo(directory, "--exit")) {
      cutShort.awaitOutput("Peak called").terminate();
      assertThat(cutShort.output()).doesNotContain("turnpoint: ", "Exception");
    }
    String story;
    try (Running whole = demo(directory, "--exit=false")) {
      story = whole.awaitOutput("2009-").awaitOutput("Ctrl-C stops").output();
      URI page = URI.create(story.replaceFirst("(?s).*live at (\\S+).*", "$1"));
      assertThat(Http.get(page, "/api/v1/models/us-monthly/probability").body())
          .contains("2022-09")
          .containsPattern("\"pseudoRealTime\": ?true");
      whole.terminate();
    }
    assertThat(story)
        .contains("pseudo real time", "ALERT RAISED", "Alert cleared", "Trough called")
        .containsPattern("2001-\\d\\d\\* +(9\\d|100)%")
        .containsPattern("2008-12\\* +(9\\d|100)%")
        .containsPattern("2020-04\\* +(9\\d|100)%")
        .containsPattern("2019-12 +\\d%")
        .doesNotContain("No result", "turnpoint: ", "org.apache", "WARN");
    try (Running again = demo(directory, "--exit")) {
      assertThat(again.awaitExit()).as(again.output()).isZero();
      assertThat(datedLines(again.output())).isEqualTo(datedLines(story));
    }
  }

  @Test
  void theSampleIsNeverMixedWithAUsersOwnReleases() {
    PipelineOptions options =
        new PipelineOptions().external(SharedCluster.fresh()).services(Set.of()).logFiles(false);
    try (Pipeline pipeline = Pipeline.start(options)) {
      new ReleaseLog(pipeline.bus())
          .publish(
              Release.of("us", LocalDate.of(2008, 2, 29), "mine.csv")
                  .build(Economy.series("2008-01")));
      PrintWriter unread = new PrintWriter(Writer.nullWriter());
      assertThatThrownBy(new Demo(pipeline, unread, unread)::run)
          .isInstanceOf(InputException.class)
          .hasMessageContaining("mine.csv");
      assertThat(pipeline.bus().endOffset(Topics.RELEASES)).isEqualTo(1);
    }
  }

  private static Running demo(Path directory, String exit) {
    return Running.turnpoint("demo", exit, "--data-dir", directory, "--port=0", "--kafka-port=0");
  }

  private static List<String> datedLines(String output) {
    return output.lines().filter(line -> line.matches("\\d{4}-.*")).sorted().toList();
  }
}
