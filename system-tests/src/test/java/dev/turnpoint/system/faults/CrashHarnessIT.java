package dev.turnpoint.system.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.turnpoint.app.internal.fixture.Cli;
import dev.turnpoint.bus.internal.Bus;
import dev.turnpoint.bus.internal.BusSettings;
import dev.turnpoint.bus.internal.ModelCatalog;
import dev.turnpoint.bus.internal.Topic;
import dev.turnpoint.bus.internal.Topics;
import dev.turnpoint.bus.internal.archive.ReleaseLog;
import dev.turnpoint.fixture.Economy;
import dev.turnpoint.fixture.Scratch;
import dev.turnpoint.model.Period;
import dev.turnpoint.releases.Release;
import dev.turnpoint.system.fixture.Events;
import dev.turnpoint.system.fixture.Running;
import dev.turnpoint.system.fixture.Server;
import dev.turnpoint.system.fixture.TestPipeline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Feeds synthetic vintages to three processes while killing them with SIGKILL, and compares what a
 * subscriber reads with an undisturbed run. Set -Dturnpoint.kills and -Dturnpoint.seed for more.
 */
@Tag("processes")
class CrashHarnessIT {
  private static final int KILLS = Integer.getInteger("turnpoint.kills", 3);
  private static final long SEED = Long.getLong("turnpoint.seed", 1);
  private static final int RELEASES_A_KILL = 4;
  private static final int LATEST_MOMENT_MS = 250;

  /** Enough sweeps that a batch of releases outlasts the latest moment of a kill. */
  private static final String SLOW_MODEL = Economy.model("toy") + "warm-draws: 30000\n";

  private static final List<Topic<?>> RESULTS =
      List.of(
          Topics.RECEIPTS,
          Topics.PROBABILITIES,
          Topics.FORECASTS,
          Topics.TURNING_POINTS,
          Topics.ALERTS,
          Topics.REJECTED);

  private enum Victim {
    BROKER,
    SAMPLER,
    PUBLISHER
  }

  private final Map<Victim, Server> servers = new EnumMap<>(Victim.class);
  private final Map<Victim, Running> processes = new EnumMap<>(Victim.class);
  private Path clientConfig;

  @AfterEach
  void stop() {
    processes.values().forEach(Running::close);
  }

  @Test
  void killedProcessesLoseNothingAndDoubleNothing() throws IOException {
    List<Release> releases = vintagesAround2008();
    // A transaction left open by a process whose state is gone holds readers up until it times out.
    clientConfig =
        Files.writeString(
            Scratch.folder("config").resolve("client"), "transaction.timeout.ms=10000");
    for (Victim victim : Victim.values()) {
      servers.put(victim, Server.fresh());
      start(victim);
    }
    try (Bus bus = Bus.connect(servers.get(Victim.BROKER).bus());
        TestPipeline undisturbed = TestPipeline.start(options -> options.builtInModels(true))) {
      addModelAndRule(bus);
      addModelAndRule(undisturbed.bus());
      feedAndKill(bus, releases);
      releases.forEach(undisturbed::publish);
      Release last = releases.get(releases.size() - 1);
      undisturbed.awaitSettled(last);
      Events.awaitSettled(bus, last);

      assertThat(Events.all(bus, Topics.PROBABILITIES)).hasSize(2 * releases.size() - 1);
      assertThat(Events.all(bus, Topics.ALERTS)).isNotEmpty();
      for (Topic<?> topic : RESULTS) {
        assertThat(Events.all(bus, topic)).as(topic.name()).isEqualTo(undisturbed.events(topic));
      }
    }
  }

  private void feedAndKill(Bus bus, List<Release> releases) throws IOException {
    Random random = new Random(SEED);
    List<Victim> victims = new ArrayList<>();
    IntStream.range(0, KILLS).forEach(kill -> victims.add(Victim.values()[kill % 3]));
    Collections.shuffle(victims, random);
    int inMidWork = 0;
    for (int kill = 0; kill < KILLS; kill++) {
      List<Release> batch = releases.subList(kill * RELEASES_A_KILL, (kill + 1) * RELEASES_A_KILL);
      batch.forEach(new ReleaseLog(bus)::publish);
      // The first result shows that the last victim is back at work, with three releases queued.
      String first = batch.get(0).id();
      Events.await(bus, Topics.PROBABILITIES, event -> event.getReleaseId().equals(first));
      int moment = random.nextInt(LATEST_MOMENT_MS);
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(moment));
      boolean busy = !isSettled(bus, batch.get(RELEASES_A_KILL - 1));
      inMidWork += busy ? 1 : 0;

      Victim victim = victims.get(kill);
      processes.get(victim).close();
      boolean losesState = kill == victims.lastIndexOf(Victim.SAMPLER);
      if (losesState) {
        Path state = servers.get(victim).directory().resolve("state");
        Files.move(state, Scratch.folder("lost").resolve("state"));
      }
      System.out.printf(
          "Kill %d: %s, %d ms after a result, %s%s%n",
          kill + 1,
          victim,
          moment,
          busy ? "in mid-work" : "idle",
          losesState ? ", state lost" : "");
      start(victim);
    }
    assertThat(inMidWork)
        .as("Kills in mid-work. If this machine fits too fast, raise the model's warm-draws.")
        .isGreaterThan(KILLS / 2);
  }

  private void start(Victim victim) {
    Server server = servers.get(victim);
    Running process =
        victim == Victim.BROKER
            ? server.start("--services", "ingest")
            : server.join(
                servers.get(Victim.BROKER).bus(), victim.name(), "--client-config", clientConfig);
    processes.put(victim, process);
    process.awaitReady();
  }

  private static void addModelAndRule(Bus bus) {
    new ModelCatalog(bus).add(SLOW_MODEL, "the harness's model");
    BusSettings cluster = bus.settings();
    Cli rule =
        Cli.run(
            "alert",
            "add",
            "toy",
            "--model=toy",
            "--kafka=" + cluster.kafka(),
            "--schema-registry=" + cluster.registry(),
            "--topic-prefix=" + cluster.prefix());
    assertThat(rule.exit()).as(rule.err()).isZero();
    await().atMost(Events.TIMEOUT).until(() -> bus.latest(Topics.ALERT_STATES).containsKey("toy"));
  }

  private static boolean isSettled(Bus bus, Release release) {
    return Events.all(bus, Topics.PROBABILITIES).stream()
        .anyMatch(event -> event.getSettled() && event.getReleaseId().equals(release.id()));
  }

  /** A recession begins halfway through them. */
  private static List<Release> vintagesAround2008() {
    int count = KILLS * RELEASES_A_KILL;
    Period first = Period.month(2008, 1).plus(-count / 2);
    return IntStream.range(0, count)
        .mapToObj(i -> Economy.release(first.plus(i).toString()))
        .toList();
  }
}
