package dev.turnpoint.web.internal.readmodel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.turnpoint.bus.internal.TopicReader.Entry;
import dev.turnpoint.formats.internal.output.EventJson;
import dev.turnpoint.schemas.ModelDefinition;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class EventFeedTest {
  private static final Set<EventType> ALL = EnumSet.allOf(EventType.class);

  private final Map<EventType, EventLog<?>> logs = new EnumMap<>(EventType.class);
  private final Map<EventType, Source> sources = new EnumMap<>(EventType.class);
  private final EventFeed feed = new EventFeed(logs);

  /** A topic whose offsets have gaps, as transaction markers leave. Any record will do. */
  private final class Source {
    final NavigableMap<Long, ModelDefinition> topic = new TreeMap<>();
    final EventLog<ModelDefinition> log = new EventLog<>(this::first, ModelDefinition::getName);
    int fetches;

    String publish(String model, String text) {
      ModelDefinition event = new ModelDefinition(model, text);
      long offset = 2L * topic.size();
      topic.put(offset, event);
      log.add(offset, event);
      feed.changed();
      return EventJson.of(event).toString();
    }

    Optional<Entry<ModelDefinition>> first(long from, long end) {
      fetches++;
      return topic.subMap(from, end).entrySet().stream()
          .findFirst()
          .map(found -> new Entry<>(found.getKey(), Instant.EPOCH, "", found.getValue()));
    }
  }

  EventFeedTest() {
    for (EventType type : ALL) {
      sources.put(type, new Source());
      logs.put(type, sources.get(type).log);
    }
  }

  @Test
  void holdsABoundedAmountAndServesTheRestFromTheTopic() throws InterruptedException {
    Source forecasts = sources.get(EventType.FORECAST);
    EventSubscription stalled = feed.subscribe(ALL, null, null).orElseThrow();
    List<String> published = new ArrayList<>();
    for (int i = 0; i < 20; i++) {
      published.add(forecasts.publish("a", i + "x".repeat(EventLog.MAX_CHARACTERS / 4)));
    }

    assertThat(take(stalled, 20)).isEqualTo(published);
    assertThat(forecasts.fetches).as("all but the three that fit in memory").isEqualTo(17);
    assertThat(stalled.next(Duration.ZERO)).isEmpty();
  }

  @Test
  void resumesFromTheTextOfACursorAcrossTypesAndModels() throws InterruptedException {
    String first = sources.get(EventType.PROBABILITY).publish("a", "1");
    sources.get(EventType.PROBABILITY).publish("b", "2");
    String alert = sources.get(EventType.ALERT).publish("a", "3");
    String last = sources.get(EventType.PROBABILITY).publish("a", "4");
    EventSubscription before = feed.subscribe(ALL, "a", EventOffsets.START).orElseThrow();
    assertThat(take(before, 2)).containsExactly(first, alert);

    EventSubscription after =
        feed.subscribe(ALL, "a", EventOffsets.parse(before.offsets().toString())).orElseThrow();
    assertThat(take(after, 1)).containsExactly(last);
    assertThat(after.next(Duration.ZERO)).isEmpty();
  }

  @Test
  void refusesASubscriberTooManyUntilOneLeaves() {
    List<EventSubscription> open = new ArrayList<>();
    for (int i = 0; i < EventFeed.MAX_SUBSCRIBERS; i++) {
      open.add(feed.subscribe(ALL, null, null).orElseThrow());
    }
    assertThat(feed.subscribe(ALL, null, null)).isEmpty();
    open.get(0).close();
    assertThat(feed.subscribe(ALL, null, null)).isPresent();
  }

  @Test
  @Timeout(60)
  void keepsNoSubscriberWaitingOnceItIsClosed() throws InterruptedException {
    EventSubscription subscription = feed.subscribe(ALL, null, null).orElseThrow();
    feed.close();

    assertThat(subscription.next(Duration.ofHours(1))).isEmpty();
    assertThat(subscription.open()).isFalse();
  }

  private static List<String> take(EventSubscription subscription, int count)
      throws InterruptedException {
    List<String> events = new ArrayList<>();
    while (events.size() < count) {
      events.add(subscription.next(Duration.ofMinutes(1)).orElseThrow().json());
    }
    return events;
  }
}
