package dev.turnpoint.system.http;

import static org.assertj.core.api.Assertions.assertThat;

import dev.turnpoint.bus.internal.Topics;
import dev.turnpoint.web.internal.readmodel.EventFeed;
import dev.turnpoint.web.internal.readmodel.EventSubscription;
import dev.turnpoint.web.internal.readmodel.EventType;
import dev.turnpoint.web.internal.readmodel.ReadModel;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class EventsIT extends PublisherSuite {

  @Test
  void sendsOnlyNewEventsOfTheModelAsked() throws IOException {
    Updates wanted = new Updates(pipeline, "wanted");
    Updates other = new Updates(pipeline, "other");
    try (EventStream early = new EventStream(api, "model=wanted")) {
      wanted.publish("2008-07", 0.25);
      assertThat(early.take(2)).containsExactlyInAnyOrder("probability 1", "forecast 1");
    }
    try (EventStream stream = new EventStream(api, "model=wanted")) {
      other.publish("2008-07", 0.875);
      wanted.publish("2008-08", 0.875);
      assertThat(stream.take(3))
          .containsExactlyInAnyOrder("probability 2", "forecast 2", "turning-point 2");
      assertThat(api.get("models/wanted/probability").json().get("sequence").asInt()).isEqualTo(2);
    }
  }

  @Test
  void resumesFromAnIdThatCameBeforeAnyEvent() throws IOException {
    Updates model = new Updates(pipeline, "quiet");
    String id;
    try (EventStream stream = new EventStream(api, "model=quiet")) {
      id = stream.lastId();
    }
    model.publish("2008-07", 0.25);
    pipeline.awaitEvent(Topics.PROBABILITIES, event -> event.getModel().equals("quiet"));
    try (EventStream stream = new EventStream(api, "model=quiet&type=probability&after=" + id)) {
      assertThat(stream.take(1)).containsExactly("probability 1");
    }
  }

  @Test
  void resumesAfterARestartWithNothingMissedOrRepeated() throws IOException {
    Updates model = new Updates(pipeline, "resumed");
    String query = "model=resumed&type=probability,forecast&after=start";
    List<String> seen = new ArrayList<>();
    String id;
    try (EventStream stream = new EventStream(api, query)) {
      model.publish("2008-01", 0.25);
      model.publish("2008-02", 0.25);
      seen.addAll(stream.take(3));
      id = stream.lastId();
    }
    model.publish("2008-03", 0.25);
    pipeline.restart();
    try (EventStream stream = new EventStream(api, query, "Last-Event-ID", id)) {
      model.publish("2008-04", 0.25);
      seen.addAll(stream.take(5));
    }

    assertThat(seen)
        .filteredOn(event -> event.startsWith("probability"))
        .isEqualTo(numbered("probability", 4));
    assertThat(seen)
        .filteredOn(event -> event.startsWith("forecast"))
        .isEqualTo(numbered("forecast", 4));
    assertThat(api.get("models/resumed/nowcasts").column("period"))
        .containsExactly("2008-01", "2008-02", "2008-03", "2008-04");
  }

  /** 40 events of half a megabyte: far more than the sockets' buffers and the server's hold. */
  @Test
  void aClientThatStopsReadingDelaysNobodyAndLaterMissesNothing() throws IOException {
    Updates model = new Updates(pipeline, "flood");
    Counter sent = pipeline.bean(MeterRegistry.class).counter("turnpoint.http.events");
    double before = sent.count();
    List<String> padding = List.of("x".repeat(500_000));
    try (EventStream stalled = new EventStream(api, "model=flood&type=probability");
        EventStream quick = new EventStream(api, "model=flood&type=probability")) {
      for (int i = 0; i < 40; i++) {
        model.publish("2008-07", 0.25, update -> update.getProbability().setWarnings(padding));
      }
      assertThat(quick.take(40)).isEqualTo(numbered("probability", 40));
      assertThat(sent.count() - before - 40).as("events queued for the stalled one").isLessThan(30);
      assertThat(stalled.take(40)).isEqualTo(numbered("probability", 40));
    }
  }

  @Test
  void freesThePlaceOfAClientThatLeaves() throws IOException {
    try (EventStream stream = new EventStream(api, "type=alert")) {
      assertThat(stream.lastId()).isNotEmpty();
      assertThat(pipeline.bean(ReadModel.class).events().feed().subscribers()).isPositive();
    }
    eventually(
        () -> assertThat(pipeline.bean(ReadModel.class).events().feed().subscribers()).isZero());
  }

  @Test
  void refusesAStreamTooManyAndStillAnswersQuestions() {
    EventFeed feed = pipeline.bean(ReadModel.class).events().feed();
    eventually(() -> assertThat(feed.subscribers()).isZero());
    List<EventSubscription> all =
        Stream.generate(() -> feed.subscribe(Set.of(EventType.ALERT), null, null))
            .takeWhile(Optional::isPresent)
            .map(Optional::orElseThrow)
            .toList();
    try {
      assertThat(api.get("events").problem()).isEqualTo("503");
      assertThat(api.get("models").status()).isEqualTo(200);
    } finally {
      all.forEach(EventSubscription::close);
    }
  }

  private static List<String> numbered(String type, int count) {
    return IntStream.rangeClosed(1, count).mapToObj(i -> type + " " + i).toList();
  }
}
