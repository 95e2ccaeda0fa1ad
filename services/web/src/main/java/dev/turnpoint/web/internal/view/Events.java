package dev.turnpoint.web.internal.view;

import dev.turnpoint.bus.internal.Bus;
import dev.turnpoint.bus.internal.Topic;
import dev.turnpoint.bus.internal.TopicReader.Entry;
import dev.turnpoint.bus.internal.Topics;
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

/** The public topics. All feed subscribers; turning points and alerts, being few, are also kept. */
public final class Events {
  private final Bus bus;
  private final Map<EventType, EventLog<?>> logs = new EnumMap<>(EventType.class);
  private final Map<EventType, Topic<?>> topics = new EnumMap<>(EventType.class);
  private final EventFeed feed = new EventFeed(logs);
  private final List<Tail<?>> tails = new ArrayList<>();
  private final List<Fetcher<?>> fetchers = new ArrayList<>();
  private final Queue<TurningPointEvent> turningPoints = new ConcurrentLinkedQueue<>();
  private final Queue<AlertEvent> alerts = new ConcurrentLinkedQueue<>();

  private enum From {
    START,
    NOW
  }

  /** A subscriber who hears of a result, and then asks for it, finds it in {@code results}. */
  Events(Bus bus, Results results) {
    this.bus = bus;
    follow(
        EventType.PROBABILITY,
        Topics.PROBABILITIES,
        From.NOW,
        ProbabilityEvent::getModel,
        event -> results.await(event.getModel(), event.getSequence()));
    follow(
        EventType.FORECAST,
        Topics.FORECASTS,
        From.NOW,
        ForecastEvent::getModel,
        event -> results.await(event.getModel(), event.getSequence()));
    follow(
        EventType.TURNING_POINT,
        Topics.TURNING_POINTS,
        From.START,
        TurningPointEvent::getModel,
        turningPoints::add);
    follow(EventType.ALERT, Topics.ALERTS, From.START, AlertEvent::getModel, alerts::add);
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

  /** False for a cursor beyond the end of a topic, which must be of another pipeline. */
  public boolean recognises(Cursor cursor) {
    return topics.entrySet().stream()
        .allMatch(
            topic -> {
              long offset = cursor.offset(topic.getKey());
              return offset <= feed.log(topic.getKey()).end()
                  || offset <= bus.endOffset(topic.getValue());
            });
  }

  List<Tail<?>> tails() {
    return tails;
  }

  void close() {
    feed.close();
    fetchers.forEach(Fetcher::close);
  }

  /** Each event goes to {@code first}, and then to the subscribers. */
  private <T extends SpecificRecord> void follow(
      EventType type,
      Topic<T> topic,
      From from,
      Function<T, @Nullable String> modelOf,
      Consumer<T> first) {
    Fetcher<T> fetcher = new Fetcher<>(bus, topic);
    EventLog<T> log = new EventLog<>(fetcher::first, modelOf);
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
    tails.add(new Tail<>(bus, topic, () -> from == From.NOW ? skipToEnd(topic, log) : 0, sink));
    fetchers.add(fetcher);
    logs.put(type, log);
    topics.put(type, topic);
  }

  private long skipToEnd(Topic<?> topic, EventLog<?> log) {
    long end = bus.endOffset(topic);
    log.skipTo(end);
    return end;
  }
}
