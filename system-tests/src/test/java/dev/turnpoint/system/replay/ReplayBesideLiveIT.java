package dev.turnpoint.system.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.sun.net.httpserver.HttpServer;
import dev.turnpoint.app.internal.fixture.Cli;
import dev.turnpoint.bus.internal.Topic;
import dev.turnpoint.bus.internal.Topics;
import dev.turnpoint.bus.internal.archive.ReleaseLog;
import dev.turnpoint.fixture.Economy;
import dev.turnpoint.releases.Release;
import dev.turnpoint.schemas.ProbabilityEvent;
import dev.turnpoint.system.fixture.Events;
import dev.turnpoint.system.fixture.TestPipeline;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class ReplayBesideLiveIT {
  @Test
  void itGivesTheLiveNumbersAndLeavesLiveTopicsAndWebhooksAlone() throws Exception {
    AtomicInteger calls = new AtomicInteger();
    HttpServer pager =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    pager.createContext(
        "/",
        exchange -> {
          calls.incrementAndGet();
          exchange.sendResponseHeaders(204, -1);
          exchange.close();
        });
    pager.start();
    Workbench bench =
        new Workbench().withMonths("2007-11", "2007-12", "2008-02", "2008-03", "2008-04");
    try (TestPipeline live = TestPipeline.start()) {
      live.addModel(Economy.model("toy"));
      String url = "http://127.0.0.1:" + pager.getAddress().getPort();
      succeed(
          live.cli("alert", "add", "pager", "--model=toy", "--max-age=36500d", "--webhook", url));
      succeed(live.cli("ingest", bench.vintages, "--dataset", Economy.DATASET));
      live.awaitEvent(Topics.PROBABILITIES, e -> e.getSettled() && e.getPeriod().equals("2008-04"));
      await().atMost(Events.TIMEOUT).until(() -> calls.get() == 1);
      List<Integer> records = recordCounts(live);
      Set<String> topics = topicsUnder(live);

      bench.replay(live.bus().settings(), bench.vintages, "--rule=name=pager");

      List<ProbabilityEvent> settled =
          live.events(Topics.PROBABILITIES).stream().filter(ProbabilityEvent::getSettled).toList();
      assertThat(bench.column("nowcasts.csv", "probability"))
          .hasSize(5)
          .isEqualTo(settled.stream().map(event -> String.valueOf(event.getNowcast())).toList());
      assertThat(bench.column("nowcasts.csv", "release_id"))
          .isEqualTo(settled.stream().map(ProbabilityEvent::getReleaseId).toList());
      assertThat(bench.column("alerts.csv", "message"))
          .containsExactly(live.events(Topics.ALERTS).get(0).getMessage());
      assertThat(recordCounts(live)).isEqualTo(records);
      assertThat(calls).hasValue(1);
      await().atMost(Events.TIMEOUT).until(() -> topicsUnder(live).equals(topics));
    } finally {
      pager.stop(0);
    }
  }

  @Test
  void anArchiveIsReplayedInReleaseOrderWithLateReleasesAndWithoutWithdrawnOnes()
      throws IOException {
    try (TestPipeline live = TestPipeline.start(options -> options.services(Set.of()))) {
      Release wrong = Economy.release("2008-04");
      List.of(
              Economy.release("2008-01"),
              Economy.release("2008-03"),
              wrong,
              Economy.release("2008-02"))
          .forEach(live::publish);
      live.publish(new ReleaseLog(live.bus()).withdrawal(Economy.DATASET, wrong.id()));
      Workbench bench = new Workbench();
      bench.replay(live.bus().settings(), "--archive");
      assertThat(bench.column("nowcasts.csv", "period"))
          .containsExactly("2008-01", "2008-02", "2008-03");
    }
  }

  private static void succeed(Cli command) {
    assertThat(command.exit()).as(command.err()).isZero();
  }

  /** Counts the committed records of the topics that hold state or results. */
  private static List<Integer> recordCounts(TestPipeline live) {
    List<Topic<?>> topics =
        List.of(
            Topics.RELEASES,
            Topics.MODELS,
            Topics.ALERT_RULES,
            Topics.RECEIPTS,
            Topics.PROBABILITIES,
            Topics.ALERTS);
    return topics.stream().map(topic -> live.events(topic).size()).toList();
  }

  private static Set<String> topicsUnder(TestPipeline live) throws Exception {
    Set<String> names = new HashSet<>(live.bus().admin().listTopics().names().get());
    names.removeIf(name -> !name.startsWith(live.bus().settings().prefix()));
    return names;
  }
}
