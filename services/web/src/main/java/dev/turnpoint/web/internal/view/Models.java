package dev.turnpoint.web.internal.view;

import dev.turnpoint.bus.internal.Bus;
import dev.turnpoint.bus.internal.TopicReader.Entry;
import dev.turnpoint.bus.internal.Topics;
import dev.turnpoint.schemas.ModelDefinition;
import dev.turnpoint.schemas.Rejection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;

/** The models that are defined, and what last went wrong with each. */
public final class Models {
  private final Map<String, Model> defined = new ConcurrentSkipListMap<>();
  private final Map<String, Failure> failures = new ConcurrentHashMap<>();
  private final Map<String, Long> removedAt = new ConcurrentHashMap<>();
  private final Tail<ModelDefinition> definitions;
  private final Tail<Rejection> rejections;

  private record Failure(long timestamp, String reason) {}

  Models(Bus bus) {
    definitions = new Tail<>(bus, Topics.MODELS, () -> 0, this::define);
    rejections = new Tail<>(bus, Topics.REJECTED, () -> 0, this::reject);
  }

  /** In order of name. */
  public List<Model> all() {
    return List.copyOf(defined.values());
  }

  public Optional<Model> named(String name) {
    return Optional.ofNullable(defined.get(name));
  }

  /** Why the model's latest fit failed, unless a result or its removal has come since. */
  public Optional<String> problem(String name, Timeline results) {
    long succeeded = results.latest().map(last -> last.location().timestamp()).orElse(0L);
    return Optional.ofNullable(failures.get(name))
        .filter(
            failure -> failure.timestamp() >= Math.max(succeeded, removedAt.getOrDefault(name, 0L)))
        .map(Failure::reason);
  }

  /** Call it after changing a definition, so that the caller's next request sees the change. */
  public void catchUp() {
    definitions.awaitEnd();
  }

  List<Tail<?>> tails() {
    return List.of(definitions, rejections);
  }

  private void define(Entry<ModelDefinition> entry) {
    ModelDefinition definition = entry.value();
    if (definition == null) {
      defined.remove(entry.key());
      removedAt.put(entry.key(), entry.timestamp().toEpochMilli());
    } else {
      defined.put(entry.key(), Model.of(entry.key(), definition.getYaml()));
    }
  }

  private void reject(Entry<Rejection> entry) {
    Rejection rejection = entry.value();
    if (rejection != null && rejection.getModel() != null) {
      long timestamp = entry.timestamp().toEpochMilli();
      failures.put(rejection.getModel(), new Failure(timestamp, rejection.getReason()));
    }
  }
}
