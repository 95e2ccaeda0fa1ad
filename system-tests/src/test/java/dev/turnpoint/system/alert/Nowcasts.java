package dev.turnpoint.system.alert;

import dev.turnpoint.bus.internal.Bus;
import dev.turnpoint.bus.internal.Topics;
import dev.turnpoint.model.Period;
import dev.turnpoint.schemas.ChainDiagnostics;
import dev.turnpoint.schemas.ChainStart;
import dev.turnpoint.schemas.ProbabilityEvent;
import dev.turnpoint.schemas.ProbabilityHistory;
import dev.turnpoint.schemas.UpdateKind;
import dev.turnpoint.schemas.internal.Posterior;
import dev.turnpoint.system.fixture.TestPipeline;
import java.time.Instant;
import java.util.List;

/** Stands in for the sampler where a test needs exact probabilities: one a month, from 2008-01. */
final class Nowcasts {
  private final String model;
  private int count;

  Nowcasts(String model) {
    this.model = model;
  }

  /** Publishes the updates and waits until the publisher has committed them. */
  void feed(TestPipeline pipeline, Instant released, double... nowcasts) {
    publish(pipeline.bus(), released, nowcasts);
    pipeline.awaitEvent(
        Topics.PROBABILITIES,
        event -> event.getModel().equals(model) && event.getSequence() == count);
  }

  void publish(Bus bus, Instant released, double... nowcasts) {
    for (double nowcast : nowcasts) {
      ProbabilityEvent event = next(released, nowcast);
      bus.publish(
          Topics.POSTERIORS,
          model,
          Posterior.newBuilder().setModel(model).setSequence(count).setProbability(event).build());
    }
  }

  ProbabilityEvent next(Instant released, double nowcast) {
    String period = Period.month(2008, 1).plus(count++).toString();
    ProbabilityEvent.Builder event =
        ProbabilityEvent.newBuilder().setModel(model).setSequence(count);
    event.setPeriod(period).setNowcast(nowcast).setObservedShare(1).setMonteCarloError(0);
    event.setReleaseId(period).setReleased(released).setSource("a test").setDataset("toy");
    event.setSettled(true).setStart(ChainStart.COLD).setUpdate(UpdateKind.REESTIMATE);
    event.setWarnings(List.of()).setAbsentSeries(List.of()).setPseudoRealTime(false);
    event.setHistory(new ProbabilityHistory(period, List.of(), List.of()));
    return event.setDiagnostics(new ChainDiagnostics(true, 1.0, 1.0, 0.0, 1, 1)).build();
  }
}
