package dev.turnpoint.system.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.turnpoint.app.internal.fixture.Http;
import dev.turnpoint.bus.internal.Bus;
import dev.turnpoint.bus.internal.BusSettings;
import dev.turnpoint.bus.internal.ModelCatalog;
import dev.turnpoint.bus.internal.Topics;
import dev.turnpoint.bus.internal.archive.ReleaseLog;
import dev.turnpoint.fixture.Economy;
import dev.turnpoint.schemas.ChainStart;
import dev.turnpoint.schemas.ProbabilityEvent;
import dev.turnpoint.system.fixture.Events;
import dev.turnpoint.system.fixture.Running;
import dev.turnpoint.system.fixture.Server;
import dev.turnpoint.system.fixture.SharedCluster;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.ConsumerGroupDescription;
import org.apache.kafka.common.GroupState;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Two processes, each with a sampler and a publisher, on one cluster. */
@Tag("processes")
class ScaleOutIT {
  private static final List<String> MODELS =
      IntStream.range(0, 12).mapToObj(i -> "model-" + i).toList();

  private final BusSettings cluster = SharedCluster.fresh();

  @Test
  void theyShareTheModelsAndTheSurvivorContinuesAllChainsWarm() {
    Server one = Server.fresh();
    Server two = Server.fresh();
    try (Running first = one.join(cluster, "sampler,publisher");
        Running second = two.join(cluster, "sampler,publisher");
        Bus bus = Bus.connect(cluster)) {
      first.awaitReady();
      second.awaitReady();
      await().atMost(Events.TIMEOUT).until(() -> bothHaveWork(bus));
      MODELS.forEach(model -> new ModelCatalog(bus).add(Economy.model(model), model));

      feed(bus, "2007-12", 1);
      assertThat(first.output()).contains("model=model-");
      assertThat(second.output()).contains("model=model-");
      for (Server publisher : List.of(one, two)) {
        MODELS.forEach(model -> awaitAnswer(publisher, model, "2007-12"));
      }

      first.close();
      List<ProbabilityEvent> events = feed(bus, "2008-01", 3);
      for (String model : MODELS) {
        assertThat(events)
            .filteredOn(event -> event.getModel().equals(model))
            .extracting(ProbabilityEvent::getStart)
            .containsExactly(ChainStart.COLD, ChainStart.WARM, ChainStart.WARM);
        awaitAnswer(two, model, "2008-01");
      }
    }
  }

  private boolean bothHaveWork(Bus bus) throws Exception {
    String name = cluster.prefix() + "sampler";
    ConsumerGroupDescription group =
        bus.admin().describeConsumerGroups(List.of(name)).all().get().get(name);
    return group.groupState() == GroupState.STABLE
        && group.members().stream()
                .filter(member -> member.assignment().topicPartitions().size() > 2)
                .count()
            == 2;
  }

  private static List<ProbabilityEvent> feed(Bus bus, String month, long lastSequence) {
    new ReleaseLog(bus).publish(Economy.release(month));
    for (String model : MODELS) {
      Events.await(
          bus,
          Topics.PROBABILITIES,
          event -> event.getModel().equals(model) && event.getSequence() == lastSequence);
    }
    return Events.all(bus, Topics.PROBABILITIES);
  }

  private static void awaitAnswer(Server publisher, String model, String period) {
    await()
        .atMost(Events.TIMEOUT)
        .untilAsserted(
            () ->
                assertThat(
                        Http.get(publisher.http(), "/api/v1/models/" + model + "/probability")
                            .body())
                    .contains("\"period\":\"" + period + "\""));
  }
}
