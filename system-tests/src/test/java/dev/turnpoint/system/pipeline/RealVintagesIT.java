package dev.turnpoint.system.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.turnpoint.app.internal.fixture.Cli;
import dev.turnpoint.bus.internal.Bus;
import dev.turnpoint.bus.internal.Topics;
import dev.turnpoint.fixture.RealData;
import dev.turnpoint.schemas.ChainStart;
import dev.turnpoint.schemas.ProbabilityEvent;
import dev.turnpoint.schemas.UpdateKind;
import dev.turnpoint.system.fixture.Events;
import dev.turnpoint.system.fixture.Running;
import dev.turnpoint.system.fixture.Server;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("real-data")
class RealVintagesIT {
  private final Server server = Server.fresh();

  @Test
  void septemberOf2008IsCalledAndTheChainsStayWarmThroughARestart() {
    Path vintages = RealData.fredMd();
    try (Running serve = server.start().awaitReady()) {
      ingest(vintages.resolve("2008-09.csv"), "2008-08");
      List<ProbabilityEvent> events = ingest(vintages.resolve("2008-10.csv"), "2008-09");
      assertThat(events)
          .extracting(ProbabilityEvent::getModel, ProbabilityEvent::getUpdate)
          .containsExactly(
              tuple("us-monthly", UpdateKind.FILTER), tuple("us-monthly", UpdateKind.REESTIMATE));
      assertThat(events).allSatisfy(event -> assertThat(event.getNowcast()).isGreaterThan(0.9));
      serve.terminate();
    }
    try (Running again = server.start().awaitReady()) {
      assertThat(ingest(vintages.resolve("2008-11.csv"), "2008-10"))
          .extracting(ProbabilityEvent::getStart)
          .containsExactly(ChainStart.WARM, ChainStart.WARM);
      again.awaitOutput("model=us-monthly: reestimate (warm)");
    }
  }

  private List<ProbabilityEvent> ingest(Path file, String period) {
    Cli ingest = Cli.run("ingest", file, "--data-dir", server.directory());
    assertThat(ingest.exit()).as(ingest.err()).isZero();
    try (Bus bus = Bus.connect(server.bus())) {
      Events.await(
          bus,
          Topics.PROBABILITIES,
          event -> event.getSettled() && event.getPeriod().equals(period));
      return Events.all(bus, Topics.PROBABILITIES).stream()
          .filter(event -> event.getPeriod().equals(period))
          .toList();
    }
  }
}
