package dev.turnpoint.publisher.internal;

import dev.turnpoint.alerts.internal.rule.RuleFile;
import dev.turnpoint.bus.internal.TestTopics;
import dev.turnpoint.bus.internal.Topic;
import dev.turnpoint.bus.internal.TopicBindings;
import dev.turnpoint.bus.internal.Topics;
import dev.turnpoint.bus.internal.wire.InMemoryRegistry;
import dev.turnpoint.model.Period;
import dev.turnpoint.schemas.ChainDiagnostics;
import dev.turnpoint.schemas.ChainStart;
import dev.turnpoint.schemas.ForecastEvent;
import dev.turnpoint.schemas.ForecastUpdateKind;
import dev.turnpoint.schemas.HorizonForecast;
import dev.turnpoint.schemas.ProbabilityEvent;
import dev.turnpoint.schemas.ProbabilityHistory;
import dev.turnpoint.schemas.UpdateKind;
import dev.turnpoint.schemas.internal.Posterior;
import dev.turnpoint.schemas.internal.Retraction;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.TopologyTestDriver;
import org.jspecify.annotations.Nullable;

/** The topology without a broker, fed with made-up updates of the model "m". */
final class PublisherDriver implements AutoCloseable {
  static final Instant START = Instant.parse("2026-01-01T00:00:00Z");

  final MeterRegistry metrics = new SimpleMeterRegistry();
  private final TopicBindings topics = new TopicBindings("t.", new InMemoryRegistry());
  private final TopologyTestDriver driver;
  private Instant now = START;
  private long sequence;

  PublisherDriver(boolean live) {
    driver = new TopologyTestDriver(PublisherTopology.build(topics, metrics, live), START);
  }

  /** The next settled update. Its release is "r" and its sequence; within h periods adds 0.1 h. */
  Posterior update(String period, double nowcast) {
    sequence++;
    String release = "r" + sequence;
    Instant released =
        Period.parse(period).plus(1).lastDay().atStartOfDay().toInstant(ZoneOffset.UTC);
    ProbabilityEvent probability =
        ProbabilityEvent.newBuilder()
            .setModel("m")
            .setSequence(sequence)
            .setReleaseId(release)
            .setReleased(released)
            .setPeriod(period)
            .setNowcast(nowcast)
            .setMonteCarloError(0)
            .setObservedShare(1)
            .setUpdate(UpdateKind.REESTIMATE)
            .setSettled(true)
            .setStart(ChainStart.WARM)
            .setDataset("us")
            .setSource("test")
            .setPseudoRealTime(false)
            .setAbsentSeries(List.of())
            .setWarnings(List.of())
            .setDiagnostics(new ChainDiagnostics(true, 1.0, 400.0, 0.0, 2, 200))
            .setHistory(new ProbabilityHistory(period, List.of(nowcast), List.of(nowcast)))
            .build();
    List<HorizonForecast> horizons =
        IntStream.of(1, 2, 3)
            .mapToObj(h -> new HorizonForecast(h, period, 0.0, Math.min(1, nowcast + 0.1 * h)))
            .toList();
    ForecastEvent forecast =
        ForecastEvent.newBuilder()
            .setModel("m")
            .setSequence(sequence)
            .setReleaseId(release)
            .setReleased(released)
            .setPeriod(period)
            .setUpdate(ForecastUpdateKind.REESTIMATE)
            .setSettled(true)
            .setPseudoRealTime(false)
            .setHorizons(horizons)
            .setQuantileLevels(List.of())
            .setSeries(List.of())
            .build();
    return Posterior.newBuilder()
        .setModel("m")
        .setSequence(sequence)
        .setProbability(probability)
        .setForecast(forecast)
        .build();
  }

  /** One update a month, from {@code first}. */
  void months(String first, double... nowcasts) {
    for (int i = 0; i < nowcasts.length; i++) {
      send(update(Period.parse(first).plus(i).toString(), nowcasts[i]));
    }
  }

  void correct(String withdrawn, String period, double nowcast) {
    Posterior correction = update(period, nowcast);
    correction.getProbability().setWithdrawnReleaseId(withdrawn);
    send(correction);
  }

  void retract(Retraction retraction) {
    send(
        Posterior.newBuilder()
            .setModel("m")
            .setSequence(sequence)
            .setRetraction(retraction)
            .build());
  }

  void send(Posterior posterior) {
    send(Topics.POSTERIORS, posterior.getModel(), posterior);
  }

  /** Gives the rule "a" on the model "m". */
  void rule(String fields) {
    send(Topics.ALERT_RULES, "a", RuleFile.inline("name=a," + fields, "m"));
  }

  <T extends SpecificRecord> void send(Topic<T> topic, String key, T value) {
    sendBytes(topic, key, topics.codec(topic).encode(value));
  }

  void sendBytes(Topic<?> topic, @Nullable String key, byte @Nullable [] value) {
    driver
        .createInputTopic(topics.name(topic), new StringSerializer(), new ByteArraySerializer())
        .pipeInput(key, value, now);
  }

  void pass(Duration time) {
    now = now.plus(time);
    driver.advanceWallClockTime(time);
  }

  /** The values written since the last call, without removals. */
  <T extends SpecificRecord> List<T> read(Topic<T> topic) {
    return TestTopics.read(driver, topics, topic);
  }

  /** The alerts since the last call, as "RAISED RELEASE 2008-09". */
  List<String> alerts() {
    return read(Topics.ALERTS).stream()
        .map(event -> event.getAction() + " " + event.getCause() + " " + event.getPeriod())
        .toList();
  }

  @Override
  public void close() {
    driver.close();
  }
}
