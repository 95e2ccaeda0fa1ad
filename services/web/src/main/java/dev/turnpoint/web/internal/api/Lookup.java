package dev.turnpoint.web.internal.api;

import dev.turnpoint.bus.internal.ModelCatalog;
import dev.turnpoint.web.internal.Problem;
import dev.turnpoint.web.internal.view.Model;
import dev.turnpoint.web.internal.view.Result;
import dev.turnpoint.web.internal.view.StoredUpdate;
import dev.turnpoint.web.internal.view.Timeline;
import dev.turnpoint.web.internal.view.View;
import io.micronaut.http.HttpStatus;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds in the view what a request names, or says why it is not there. */
record Lookup(View view) {

  Model model(String name) {
    return view.models().named(name).orElseThrow(() -> unknown(name));
  }

  /** A model's results as of a time; there may be none. */
  Timeline timeline(String model, @Nullable String asOf) {
    return view.results().of(model(model).name()).asOf(Queries.asOf(asOf));
  }

  /** The newest update as of a time. */
  StoredUpdate update(String model, @Nullable String asOf) {
    return update(model, asOf, any -> true);
  }

  /** The newest update as of a time that has something, or the newest of all if none has. */
  StoredUpdate update(String model, @Nullable String asOf, Predicate<Result> having) {
    Timeline known = timeline(model, asOf);
    Result result = known.latest(having).or(known::latest).orElseThrow(() -> noResult(model));
    return view.results().update(result).orElseThrow(() -> deleted(result));
  }

  private Problem unknown(String name) {
    List<String> names = view.models().all().stream().map(Model::name).toList();
    return Problem.notFound("model", ModelCatalog.unknown(name, names).getMessage());
  }

  private Problem noResult(String model) {
    Timeline all = view.results().of(model);
    Optional<Instant> first =
        all.results().stream().map(Result::released).min(Comparator.naturalOrder());
    if (first.isPresent()) {
      return Problem.notFound(
          "asOf",
          "%s has no result from before %s. Ask for a later time.".formatted(model, first.get()));
    }
    String remedy = view.models().problem(model, all).orElse("Ingest a release of its dataset.");
    return Problem.notFound("model", model + " has no result yet. " + remedy);
  }

  private static Problem deleted(Result result) {
    return new Problem(
        HttpStatus.GONE,
        "asOf",
        "Kafka no longer holds the result of %s. Ask for a later time, or replay the archive."
            .formatted(result.released()));
  }
}
