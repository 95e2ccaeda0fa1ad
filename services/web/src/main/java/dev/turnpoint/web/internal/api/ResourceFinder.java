package dev.turnpoint.web.internal.api;

import dev.turnpoint.bus.internal.ModelCatalog;
import dev.turnpoint.web.internal.ProblemException;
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
import org.jspecify.annotations.Nullable;

/** Finds in the view what a request names, or says why it is not there. */
record ResourceFinder(ReadModel readModel) {

  DefinedModel model(String name) {
    return readModel.models().named(name).orElseThrow(() -> unknown(name));
  }

  /** A model's results as of a time; there may be none. */
  ResultHistory history(String model, @Nullable String asOf) {
    return readModel.results().of(model(model).name()).asOf(QueryParameters.asOf(asOf));
  }

  /** The newest update as of a time. */
  StoredUpdate update(String model, @Nullable String asOf) {
    return update(model, asOf, any -> true);
  }

  /** The newest update as of a time that has something, or the newest of all if none has. */
  StoredUpdate update(String model, @Nullable String asOf, Predicate<ResultSummary> having) {
    ResultHistory known = history(model, asOf);
    ResultSummary result =
        known.latest(having).or(known::latest).orElseThrow(() -> noResult(model));
    return readModel.results().update(result).orElseThrow(() -> deleted(result));
  }

  private ProblemException unknown(String name) {
    List<String> names = readModel.models().all().stream().map(DefinedModel::name).toList();
    return ProblemException.notFound("model", ModelCatalog.unknown(name, names).getMessage());
  }

  private ProblemException noResult(String model) {
    ResultHistory all = readModel.results().of(model);
    Optional<Instant> first =
        all.results().stream().map(ResultSummary::released).min(Comparator.naturalOrder());
    if (first.isPresent()) {
      return ProblemException.notFound(
          "asOf",
          "%s has no result from before %s. Ask for a later time.".formatted(model, first.get()));
    }
    String remedy =
        readModel.models().problem(model, all).orElse("Ingest a release of its dataset.");
    return ProblemException.notFound("model", model + " has no result yet. " + remedy);
  }

  private static ProblemException deleted(ResultSummary result) {
    return new ProblemException(
        HttpStatus.GONE,
        "asOf",
        "Kafka no longer holds the result of %s. Ask for a later time, or replay the archive."
            .formatted(result.released()));
  }
}
