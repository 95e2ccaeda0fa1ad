package dev.turnpoint.web.internal.api;

import dev.turnpoint.formats.internal.output.EventJson;
import dev.turnpoint.schemas.TurningPointEvent;
import dev.turnpoint.web.internal.ProblemException;
import dev.turnpoint.web.internal.readmodel.ReadModel;
import dev.turnpoint.web.internal.readmodel.StoredUpdate;
import dev.turnpoint.web.internal.table.Format;
import dev.turnpoint.web.internal.table.Table;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.QueryValue;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A model's results, now or as of an earlier time. */
@ApiRoutes
@Controller(ApiRoutes.ROOT + "/models/{model}")
final class ResultController {
  private final ReadModel readModel;
  private final ResourceFinder finder;

  ResultController(ReadModel readModel) {
    this.readModel = readModel;
    finder = new ResourceFinder(readModel);
  }

  @Get("/probability")
  HttpResponse<byte[]> probability(
      HttpRequest<?> request,
      String model,
      @QueryValue @Nullable String asOf,
      @QueryValue @Nullable String format) {
    StoredUpdate update = finder.update(model, asOf);
    return Format.of(format, request) == Format.JSON
        ? Answers.json(EventJson.of(update.probability()))
        : Format.CSV.answer(ResultTables.nowcasts(List.of(update.result())));
  }

  @Get("/nowcasts")
  HttpResponse<byte[]> nowcasts(
      HttpRequest<?> request,
      String model,
      @QueryValue @Nullable String asOf,
      @QueryValue @Nullable String format) {
    Table<?> table = ResultTables.nowcasts(finder.history(model, asOf).results());
    return Format.of(format, request).answer(table.about("model", model));
  }

  @Get("/history")
  HttpResponse<byte[]> history(
      HttpRequest<?> request,
      String model,
      @QueryValue @Nullable String asOf,
      @QueryValue @Nullable String format) {
    StoredUpdate update = finder.update(model, asOf);
    return Format.of(format, request)
        .answer(ResultTables.history(update, finder.history(model, asOf)));
  }

  @Get("/contributions")
  HttpResponse<byte[]> contributions(
      HttpRequest<?> request,
      String model,
      @QueryValue @Nullable String by,
      @QueryValue @Nullable String asOf,
      @QueryValue @Nullable String format) {
    boolean byGroup = QueryParameters.choice("by", by, "series", "group").equals("group");
    return Format.of(format, request)
        .answer(ResultTables.contributions(finder.update(model, asOf), byGroup));
  }

  @Get("/forecasts")
  HttpResponse<byte[]> forecasts(
      HttpRequest<?> request,
      String model,
      @QueryValue @Nullable String asOf,
      @QueryValue @Nullable String format) {
    return Format.of(format, request).answer(ResultTables.forecasts(finder.update(model, asOf)));
  }

  @Get("/series-forecasts")
  HttpResponse<byte[]> seriesForecasts(
      HttpRequest<?> request,
      String model,
      @QueryValue @Nullable String series,
      @QueryValue @Nullable String horizon,
      @QueryValue @Nullable String asOf,
      @QueryValue @Nullable String format) {
    Integer ahead = horizon == null ? null : QueryParameters.positive("horizon", horizon);
    StoredUpdate update = finder.update(model, asOf);
    if (series != null
        && update.seriesForecasts().stream().noneMatch(one -> one.getName().equals(series))) {
      throw ProblemException.notFound(
          "series",
          "%s has no forecast of '%s'. Leave series out to see them all.".formatted(model, series));
    }
    Table<?> table =
        ResultTables.seriesForecasts(
            update,
            name -> series == null || name.equals(series),
            h -> ahead == null || h == ahead);
    return Format.of(format, request).answer(table);
  }

  @Get("/cross-section")
  HttpResponse<byte[]> crossSection(
      HttpRequest<?> request,
      String model,
      @QueryValue @Nullable String asOf,
      @QueryValue @Nullable String format) {
    StoredUpdate update = finder.update(model, asOf, result -> result.location().crossSection());
    return Format.of(format, request).answer(ResultTables.crossSection(update));
  }

  @Get("/parameters")
  HttpResponse<byte[]> parameters(
      HttpRequest<?> request,
      String model,
      @QueryValue @Nullable String asOf,
      @QueryValue @Nullable String format) {
    StoredUpdate update = finder.update(model, asOf, result -> result.location().parameters());
    return Format.of(format, request).answer(ResultTables.parameters(update));
  }

  @Get("/turning-points")
  HttpResponse<byte[]> turningPoints(
      HttpRequest<?> request,
      String model,
      @QueryValue @Nullable String asOf,
      @QueryValue @Nullable String format) {
    Instant limit = QueryParameters.asOf(asOf);
    List<TurningPointEvent> events =
        readModel.events().turningPoints(finder.model(model).name()).stream()
            .filter(event -> !event.getReleased().isAfter(limit))
            .toList();
    Table<?> table = Table.ofRecords(TurningPointEvent.getClassSchema(), events);
    return Format.of(format, request).answer(table.about("model", model));
  }
}
