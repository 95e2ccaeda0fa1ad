package dev.turnpoint.web.internal.api;

import dev.turnpoint.bus.internal.ModelCatalog;
import dev.turnpoint.web.internal.Problem;
import dev.turnpoint.web.internal.readmodel.DefinedModel;
import dev.turnpoint.web.internal.readmodel.ReadModel;
import dev.turnpoint.web.internal.readmodel.ResultHistory;
import dev.turnpoint.web.internal.readmodel.ResultSummary;
import dev.turnpoint.web.internal.readmodel.StoredUpdate;
import io.micronaut.http.HttpStatus;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Finds in the read model what a request names, or says why it is not there. */
record ResourceFinder(ReadModel readModel) {

  DefinedModel model(String name) {
    return readModel.models().named(name).orElseThrow(() -> unknown(name));
  }

  /** A model's results as of a time; there may be none. */
  ResultHistory history(ResultQuery query) {
    ResultHistory all = readModel.results().of(model(query.model()).name());
    return all.asOf(QueryParameters.asOf(query.asOf()));
  }

  /** The newest update as of a time. */
  StoredUpdate update(ResultQuery query) {
    return update(query, any -> true);
  }

  /** The newest update as of a time that matches, or the newest of all if none does. */
  StoredUpdate update(ResultQuery query, Predicate<ResultSummary> having) {
    ResultHistory known = history(query);
    ResultSummary result =
        known.latest(having).or(known::latest).orElseThrow(() -> noResult(query.model()));
    return readModel.results().update(result).orElseThrow(() -> deleted(result));
  }

  private Problem unknown(String name) {
    List<String> names = readModel.models().all().stream().map(DefinedModel::name).toList();
    return Problem.notFound("model", ModelCatalog.unknown(name, names).getMessage());
  }

  private Problem noResult(String model) {
    ResultHistory all = readModel.results().of(model);
    Optional<Instant> first =
        all.results().stream().map(ResultSummary::released).min(Comparator.naturalOrder());
    if (first.isPresent()) {
      return Problem.notFound(
          "asOf",
          "%s has no result from before %s. Ask for a later time.".formatted(model, first.get()));
    }
    String remedy =
        readModel.models().problem(model, all).orElse("Ingest a release of its dataset.");
    return Problem.notFound("model", model + " has no result yet. " + remedy);
  }

  private static Problem deleted(ResultSummary result) {
    return new Problem(
        HttpStatus.GONE,
        "asOf",
        "Kafka no longer holds the result of %s. Ask for a later time, or replay the archive."
            .formatted(result.released()));
  }
}
