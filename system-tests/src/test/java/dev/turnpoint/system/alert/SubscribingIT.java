package dev.turnpoint.system.alert;

import static org.assertj.core.api.Assertions.assertThat;

import dev.turnpoint.bus.internal.Bus;
import dev.turnpoint.bus.internal.BusSettings;
import dev.turnpoint.bus.internal.Topics;
import dev.turnpoint.fixture.Economy;
import dev.turnpoint.model.Period;
import dev.turnpoint.releases.Release;
import dev.turnpoint.schemas.ProbabilityEvent;
import dev.turnpoint.system.fixture.Running;
import dev.turnpoint.system.fixture.SharedCluster;
import dev.turnpoint.system.fixture.TestPipeline;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Runs the examples of docs/subscribing.md, as they are printed there, against a live pipeline. */
@Tag("clients")
class SubscribingIT {
  private static final Path ROOT = Path.of("..").toAbsolutePath();
  private static final String MODEL = "toy";

  private static TestPipeline pipeline;
  private static int month;

  @BeforeAll
  static void start() {
    BusSettings cluster = SharedCluster.fresh().withPrefix(BusSettings.DEFAULT_PREFIX);
    pipeline = TestPipeline.start(options -> options.external(cluster));
    pipeline.addModel(Economy.model(MODEL));
    pipeline.cli("alert", "add", "slump", "--model", MODEL);
    release();
    rollBackAResult();
  }

  @AfterAll
  static void stop() {
    pipeline.close();
  }

  @Test
  void confluentsJavaScriptClientDecodesProbabilities() throws IOException {
    assertThat(ROOT.resolve("examples/subscribe/node_modules"))
        .as("Run: npm ci --prefix examples/subscribe --ignore-scripts")
        .exists();
    assertPrintsEveryCommittedProbability("subscribe.mjs", "node");
  }

  @Test
  void thePythonExampleDecodesProbabilities() throws IOException {
    assertPrintsEveryCommittedProbability("subscribe.py", "/usr/bin/python3");
  }

  @Test
  void theJavaExampleDecodesProbabilities() throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String libraries = Running.distribution().resolve("lib") + File.separator + "*";
    assertPrintsEveryCommittedProbability("Subscribe.java", java, "-cp", libraries);
  }

  @Test
  void curlGetsTheNowcastAndFollowsTheStream() throws IOException {
    try (Running curl = run("subscribe.sh", List.of("sh"), pipeline.http(), MODEL)) {
      curl.awaitOutput("RAISED");
      assertThat(curl.output().lines()).element(1).asString().containsPattern("\\b2008-\\d\\d,");
      curl.awaitOutput(release().getReleaseId());
    }
  }

  @Test
  void thePagerExamplePassesOverLoadedHistory() throws IOException {
    pipeline.awaitEvent(Topics.ALERTS, alert -> alert.getRule().equals("slump"));
    pipeline.cli("alert", "add", "patient", "--model", MODEL, "--max-age", "36500d");
    BusSettings bus = pipeline.bus().settings();

    try (Running pager = run("page.py", List.of("/usr/bin/python3"), bus.kafka(), bus.registry())) {
      pager.awaitOutput("PAGE patient");
      pipeline.cli("alert", "remove", "patient");
      pager.awaitOutput("RESOLVE patient");

      assertThat(pager.output()).doesNotContain("slump");
    }
  }

  private static void assertPrintsEveryCommittedProbability(String example, String... runner)
      throws IOException {
    BusSettings bus = pipeline.bus().settings();
    try (Running client = run(example, List.of(runner), bus.kafka(), bus.registry())) {
      client.awaitOutput(MODEL + " 2008-");
      client.awaitOutput(line(release()));
      assertThat(client.output().lines().filter(line -> line.startsWith(MODEL)))
          .isEqualTo(
              pipeline.events(Topics.PROBABILITIES).stream().map(SubscribingIT::line).toList());
    }
  }

  private static String line(ProbabilityEvent event) {
    return String.format(
        Locale.ROOT,
        "%s %s %s %.3f",
        MODEL,
        event.getPeriod(),
        event.getUpdate(),
        event.getNowcast());
  }

  private static Running run(String example, List<String> runner, Object... arguments)
      throws IOException {
    Path file = ROOT.resolve("examples/subscribe").resolve(example);
    assertThat(ROOT.resolve("docs/subscribing.md")).content().contains(Files.readString(file));
    List<Object> command = new ArrayList<>(runner);
    command.add(file);
    command.addAll(List.of(arguments));
    return Running.command(Map.of(), command);
  }

  private static ProbabilityEvent release() {
    Release release = Economy.release(Period.month(2008, 6).plus(month++).toString());
    pipeline.publish(release);
    return pipeline.awaitSettled(release);
  }

  /** Leaves in the topic what a crash would: an aborted record, which no example may print. */
  private static void rollBackAResult() {
    Bus bus = pipeline.bus();
    Properties settings = bus.settings().kafkaProperties(Map.of("transactional.id", "crashed"));
    byte[] event =
        bus.codec(Topics.PROBABILITIES).encode(new Nowcasts(MODEL).next(Instant.EPOCH, 0.5));
    try (KafkaProducer<String, byte[]> producer =
        new KafkaProducer<>(settings, new StringSerializer(), new ByteArraySerializer())) {
      producer.initTransactions();
      producer.beginTransaction();
      producer.send(new ProducerRecord<>(bus.name(Topics.PROBABILITIES), MODEL, event));
      producer.flush();
      producer.abortTransaction();
    }
  }
}
