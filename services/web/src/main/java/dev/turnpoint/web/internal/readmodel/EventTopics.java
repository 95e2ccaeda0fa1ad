package dev.turnpoint.web.internal.readmodel;

import dev.turnpoint.bus.internal.Bus;
import dev.turnpoint.bus.internal.Topic;
import dev.turnpoint.bus.internal.TopicReader.Entry;
import dev.turnpoint.bus.internal.Topics;
import dev.turnpoint.model.InputException;
import dev.turnpoint.schemas.AlertEvent;
import dev.turnpoint.schemas.ForecastEvent;
import dev.turnpoint.schemas.ProbabilityEvent;
import dev.turnpoint.schemas.TurningPointEvent;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;

/** The public topics. All feed subscribers. Turning points and alerts are also kept in memory. */
public final class EventTopics {
  private final Bus bus;
  private final Map<EventType, EventLog<?>> logs = new EnumMap<>(EventType.class);
  private final Map<EventType, Topic<?>> topics = new EnumMap<>(EventType.class);
  private final EventFeed feed = new EventFeed(logs);
  private final List<TopicFollower<?>> followers;
  private final List<OffsetReader<?>> offsetReaders = new ArrayList<>();
  private final Queue<TurningPointEvent> turningPoints = new ConcurrentLinkedQueue<>();
  private final Queue<AlertEvent> alerts = new ConcurrentLinkedQueue<>();

  /** An event waits until its result is in {@code results}, so a subscriber can request it. */
  EventTopics(Bus bus, ResultStore results, List<TopicFollower<?>> followers) {
    this.bus = bus;
    this.followers = followers;
    follow(
        EventType.PROBABILITY,
        Topics.PROBABILITIES,
        ProbabilityEvent::getModel,
        event -> results.await(event.getModel(), event.getSequence()));
    follow(
        EventType.FORECAST,
        Topics.FORECASTS,
        ForecastEvent::getModel,
        event -> results.await(event.getModel(), event.getSequence()));
    follow(
        EventType.TURNING_POINT,
        Topics.TURNING_POINTS,
        TurningPointEvent::getModel,
        turningPoints::add);
    follow(EventType.ALERT, Topics.ALERTS, AlertEvent::getModel, alerts::add);
  }

  public EventFeed feed() {
    return feed;
  }

  /** Oldest first. */
  public List<TurningPointEvent> turningPoints(String model) {
    return turningPoints.stream().filter(event -> event.getModel().equals(model)).toList();
  }

  /** Oldest first. */
  public List<AlertEvent> alerts() {
    return List.copyOf(alerts);
  }

  /** Refuses offsets beyond the end of a topic. They must come from another pipeline. */
  public void requireKnown(EventOffsets offsets) {
    for (Map.Entry<EventType, Topic<?>> topic : topics.entrySet()) {
      long offset = offsets.offset(topic.getKey());
      if (offset > feed.log(topic.getKey()).end() && offset > bus.endOffset(topic.getValue())) {
        throw new InputException(
            "That id is of another pipeline. Leave it out, or use after=start for every event.");
      }
    }
  }

  void close() {
    feed.close();
    offsetReaders.forEach(OffsetReader::close);
  }

  /** Each event goes to {@code first}, and then to the subscribers. */
  private <T extends SpecificRecord> void follow(
      EventType type, Topic<T> topic, Function<T, @Nullable String> modelOf, Consumer<T> first) {

    OffsetReader<T> offsetReader = new OffsetReader<>(bus, topic);
    EventLog<T> log = new EventLog<>(offsetReader::first, modelOf);
    Consumer<Entry<T>> sink =
        entry -> {
          T event = entry.value();
          if (event != null) {
            first.accept(event);
          }
          if (event != null && feed.wanted(type)) {
            log.add(entry.offset(), event);
          } else {
            log.skipTo(entry.offset() + 1);
          }
          feed.changed();
        };
    boolean kept = type == EventType.TURNING_POINT || type == EventType.ALERT;
    followers.add(new TopicFollower<>(bus, topic, () -> kept ? 0 : skipToEnd(topic, log), sink));
    offsetReaders.add(offsetReader);
    logs.put(type, log);
    topics.put(type, topic);
  }

  private long skipToEnd(Topic<?> topic, EventLog<?> log) {
    long end = bus.endOffset(topic);
    log.skipTo(end);
    return end;
  }
}
