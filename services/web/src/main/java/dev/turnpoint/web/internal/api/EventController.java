package dev.turnpoint.web.internal.api;

import dev.turnpoint.model.InputException;
import dev.turnpoint.web.internal.Problem;
import dev.turnpoint.web.internal.readmodel.EventFeed;
import dev.turnpoint.web.internal.readmodel.EventOffsets;
import dev.turnpoint.web.internal.readmodel.EventSubscription;
import dev.turnpoint.web.internal.readmodel.EventType;
import dev.turnpoint.web.internal.readmodel.ReadModel;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Header;
import io.micronaut.http.annotation.Produces;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.http.sse.Event;
import io.micronaut.scheduling.TaskExecutors;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.inject.Named;
import java.time.Duration;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.SynchronousSink;
import reactor.core.scheduler.Scheduler;
import reactor.core.scheduler.Schedulers;

/** Server-sent events. The next one is read only when the client's connection has room for it. */
@ApiRoutes
@Controller(ApiRoutes.ROOT + "/events")
final class EventController {
  private static final String LAST_EVENT_ID = "Last-Event-ID";
  private static final Duration KEEP_ALIVE = Duration.ofSeconds(10);

  private final ReadModel readModel;
  private final Scheduler waiting;
  private final Counter sent;

  EventController(
      ReadModel readModel,
      @Named(TaskExecutors.BLOCKING) ExecutorService threads,
      MeterRegistry metrics) {
    this.readModel = readModel;
    waiting = Schedulers.fromExecutor(threads, true);
    sent =
        Counter.builder("turnpoint.http.events")
            .description("Server-sent events handed to clients")
            .register(metrics);
  }

  /**
   * Server-sent events. They are named probability, forecast, turning-point and alert, and their
   * data is a ProbabilityEvent, ForecastEvent, TurningPointEvent or AlertEvent. Each type keeps its
   * order.
   *
   * @param model Only this model's events and staleness alerts.
   * @param type Event names separated by commas.
   * @param after An event's id, or start. Without it, only new events.
   * @param last Resumes after this id; overrides after.
   * @return A stream that stays open.
   */
  @Get(headRoute = false)
  @Produces({MediaType.TEXT_EVENT_STREAM, MediaType.ALL})
  @Schema(type = "string")
  // If the return type named a publisher, Micronaut would queue 256 events for each client.
  HttpResponse<?> followEvents(
      @QueryValue @Nullable String model,
      @QueryValue @Nullable String type,
      @QueryValue @Nullable String after,
      @Header(LAST_EVENT_ID) @Nullable String last) {
    Set<EventType> types = types(type);
    String wanted = model == null ? null : new ResourceFinder(readModel).model(model).name();
    // A browser that reconnects repeats the address, so the header must override it.
    EventOffsets offsets =
        last == null || last.isEmpty() ? offsets("after", after) : offsets(LAST_EVENT_ID, last);
    EventFeed feed = readModel.events().feed();
    EventSubscription subscription =
        feed.subscribe(types, wanted, offsets).orElseThrow(EventController::full);
    return HttpResponse.ok(stream(subscription))
        .contentType(MediaType.TEXT_EVENT_STREAM)
        // A compressor would cost each stream its own buffers.
        .contentEncoding("identity")
        .header("X-Accel-Buffering", "no");
  }

  /** Begins with a bare id, so that a client who is cut off before any event can resume too. */
  private Flux<Event<String>> stream(EventSubscription subscription) {
    return Flux.<Event<String>>generate(sink -> next(subscription, sink))
        .subscribeOn(waiting)
        .startWith(List.of(bareId(subscription)))
        .doFinally(signal -> subscription.close());
  }

  private void next(EventSubscription subscription, SynchronousSink<Event<String>> sink) {
    try {
      Optional<EventSubscription.FeedEvent> event = subscription.next(KEEP_ALIVE);
      if (event.isPresent()) {
        String id = subscription.offsets().toString();
        sent.increment();
        sink.next(Event.of(event.get().json()).name(event.get().type().label()).id(id));
      } else if (subscription.open()) {
        sink.next(bareId(subscription));
      } else {
        sink.complete();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      sink.complete();
    }
  }

  private static Event<String> bareId(EventSubscription subscription) {
    return Event.of("").id(subscription.offsets().toString());
  }

  private @Nullable EventOffsets offsets(String field, @Nullable String text) {
    if (text == null) {
      return null;
    }
    try {
      EventOffsets offsets = text.equals("start") ? EventOffsets.START : EventOffsets.parse(text);
      readModel.events().requireKnown(offsets);
      return offsets;
    } catch (InputException e) {
      throw Problem.invalid(field, e.getMessage());
    }
  }

  private static Set<EventType> types(@Nullable String list) {
    Set<EventType> types = EnumSet.allOf(EventType.class);
    if (list != null) {
      String[] labels = types.stream().map(EventType::label).toArray(String[]::new);
      List<String> named =
          Arrays.stream(list.split(",", -1))
              .map(label -> QueryParameters.choice("type", label, labels))
              .toList();
      types.removeIf(type -> !named.contains(type.label()));
    }
    return types;
  }

  private static Problem full() {
    return Problem.unavailable(
        "This publisher already has %d event streams. Try later, or read the Kafka topics."
            .formatted(EventFeed.MAX_SUBSCRIBERS));
  }
}
