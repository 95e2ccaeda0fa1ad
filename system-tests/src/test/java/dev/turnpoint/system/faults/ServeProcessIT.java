package dev.turnpoint.system.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.turnpoint.app.internal.fixture.Cli;
import dev.turnpoint.bus.internal.Bus;
import dev.turnpoint.bus.internal.BusException;
import dev.turnpoint.bus.internal.BusSettings;
import dev.turnpoint.bus.internal.ModelCatalog;
import dev.turnpoint.bus.internal.Topics;
import dev.turnpoint.bus.internal.archive.ArchivedRelease;
import dev.turnpoint.bus.internal.archive.ReleaseArchive;
import dev.turnpoint.bus.internal.archive.ReleaseLog;
import dev.turnpoint.fixture.Economy;
import dev.turnpoint.model.Period;
import dev.turnpoint.model.Series;
import dev.turnpoint.releases.Release;
import dev.turnpoint.schemas.ChainStart;
import dev.turnpoint.schemas.ProbabilityEvent;
import dev.turnpoint.system.fixture.Events;
import dev.turnpoint.system.fixture.Running;
import dev.turnpoint.system.fixture.Server;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The whole program, broker included, as a process that is killed, stopped and starved of disk. */
@Tag("processes")
class ServeProcessIT {
  private final Server server = Server.fresh();

  @Test
  void anAcknowledgedReleaseSurvivesAKillAndASignalStopsItCleanly() {
    Release acknowledged = Economy.release("2008-01");
    try (Running first = server.start().awaitReady();
        Bus bus = Bus.connect(server.bus())) {
      new ModelCatalog(bus).add(Economy.model("toy"), "toy");
      new ReleaseLog(bus).publish(Economy.release("2007-12"));

      Cli second =
          Cli.run("serve", "--data-dir", server.directory(), "--port", 0, "--kafka-port", 0);
      assertThat(second.exit()).isEqualTo(1);
      assertThat(second.err()).contains("Another Turnpoint process", "--data-dir");

      new ReleaseLog(bus).publish(acknowledged);
      first.close();
    }
    try (Running again = server.start().awaitReady();
        Bus bus = Bus.connect(server.bus())) {
      assertThat(Events.awaitSettled(bus, acknowledged).getStart()).isEqualTo(ChainStart.WARM);
      assertThat(Events.all(bus, Topics.PROBABILITIES))
          .extracting(ProbabilityEvent::getSequence)
          .containsExactly(1L, 2L, 3L);
      assertThat(Cli.run("model", "list", "--data-dir", server.directory()).out())
          .contains("toy", "us-monthly");
      assertThat(Cli.run("model", "list", "--kafka-port", server.kafkaPort()).out())
          .contains("toy");

      assertThat(server.directory().resolve("logs/kafka.log"))
          .content()
          .as("the broker starts only once its last run is fenced, or it may skip commit markers")
          .contains("Fencing broker 1")
          .doesNotContain("DUPLICATE_BROKER_REGISTRATION");

      assertThat(again.terminate()).isEqualTo(128 + 15);
      assertThat(again.output())
          .contains("Stopping")
          .doesNotContain("WARN", "ERROR", "Exception", "apache");
      assertThat(server.directory().resolve("kafka/.kafka_cleanshutdown")).exists();
    }
  }

  /** A limit on file size makes writes fail as a full disk does, and needs no privilege. */
  @Test
  void aFullDiskStopsItWithTheCauseAndLosesNoAcknowledgedRelease() {
    List<Object> limited =
        new ArrayList<>(List.of("bash", "-c", "ulimit -f 20000 && exec \"$@\"", "-"));
    limited.addAll(server.command("--services", "ingest"));
    BusSettings plain = server.bus();
    Map<String, String> impatient =
        Map.of("delivery.timeout.ms", "8000", "request.timeout.ms", "8000", "max.block.ms", "8000");
    List<String> acknowledged = new ArrayList<>();
    try (Running starved = Running.command(Map.of(), limited).awaitReady();
        Bus bus =
            Bus.connect(
                new BusSettings(plain.kafka(), plain.registry(), plain.prefix(), impatient))) {
      BusException refusal = fill(new ReleaseLog(bus), acknowledged);
      assertThat(refusal).hasMessageContaining("disk is not full");
      assertThat(starved.awaitExit()).isEqualTo(1);
      assertThat(starved.output()).contains("disk is full", "MB free");
    }
    try (Running again = server.start("--services", "ingest").awaitReady();
        Bus bus = Bus.connect(plain);
        ReleaseArchive archive = new ReleaseLog(bus).archive("bulk")) {
      assertThat(acknowledged).hasSizeGreaterThan(10);
      assertThat(archive.entries()).extracting(ArchivedRelease::id).isEqualTo(acknowledged);
      assertThat(again.isAlive()).isTrue();
    }
  }

  private static BusException fill(ReleaseLog log, List<String> acknowledged) {
    List<Series> series =
        IntStream.range(0, 150)
            .mapToObj(i -> Series.of("S" + i, Period.month(1960, 1), new double[700]))
            .toList();
    for (int day = 0; day < 60; day++) {
      Release release =
          Release.of("bulk", LocalDate.of(2020, 1, 1).plusDays(day), "bulk").build(series);
      try {
        log.publish(release);
      } catch (BusException e) {
        return e;
      }
      acknowledged.add(release.id());
    }
    throw new AssertionError("50 MB of releases did not fill 20 MB.");
  }
}
