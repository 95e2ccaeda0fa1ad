package dev.turnpoint.web.internal.api;

import dev.turnpoint.bus.internal.Bus;
import dev.turnpoint.bus.internal.ModelCatalog;
import dev.turnpoint.formats.ModelFile;
import dev.turnpoint.model.InputException;
import dev.turnpoint.web.internal.ProblemException;
import dev.turnpoint.web.internal.readmodel.DefinedModel;
import dev.turnpoint.web.internal.readmodel.ReadModel;
import dev.turnpoint.web.internal.readmodel.ResultHistory;
import dev.turnpoint.web.internal.readmodel.ResultSummary;
import dev.turnpoint.web.internal.table.Format;
import dev.turnpoint.web.internal.table.Table;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Delete;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Put;
import io.micronaut.http.annotation.QueryValue;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Lists, adds and removes models. */
@ApiRoutes
@Controller(ApiRoutes.ROOT + "/models")
final class ModelController {
  private static final String ORIGIN = "The model file";

  private final ReadModel readModel;
  private final ResourceFinder finder;
  private final ModelCatalog catalog;

  private record Row(DefinedModel model, ResultHistory results) {
    @Nullable Object latest(Function<ResultSummary, Object> fact) {
      return results.latest().map(fact).orElse(null);
    }
  }

  ModelController(ReadModel readModel, Bus bus) {
    this.readModel = readModel;
    finder = new ResourceFinder(readModel);
    catalog = new ModelCatalog(bus);
  }

  @Get
  HttpResponse<byte[]> list(HttpRequest<?> request, @QueryValue @Nullable String format) {
    List<Row> rows =
        readModel.models().all().stream()
            .map(model -> new Row(model, readModel.results().of(model.name())))
            .toList();
    Table<Row> table =
        Table.of(rows)
            .column("name", row -> row.model().name())
            .column("dataset", row -> row.model().dataset())
            .column("frequency", row -> frequency(row.model()))
            .column("released", row -> row.latest(ResultSummary::released))
            .column("period", row -> row.latest(ResultSummary::period))
            .column("nowcast", row -> row.latest(ResultSummary::nowcast))
            .column("pseudoRealTime", row -> row.latest(ResultSummary::pseudoRealTime))
            .column("sequence", row -> row.latest(ResultSummary::sequence))
            .column(
                "problem",
                row -> readModel.models().problem(row.model().name(), row.results()).orElse(null));
    return Format.of(format, request).answer(table);
  }

  @Get("/{model}")
  HttpResponse<byte[]> show(String model) {
    return file(HttpStatus.OK, finder.model(model).yaml());
  }

  @Put("/{model}")
  HttpResponse<?> put(HttpRequest<?> request, String model) throws IOException {
    String yaml = RequestBodies.text(request);
    boolean existed = readModel.models().named(model).isPresent();
    try {
      String name = ModelFile.parse(yaml, ORIGIN).name();
      if (!name.equals(model)) {
        throw ProblemException.invalid(
            "name",
            "The file names '%s' and the path '%s'. Make them agree.".formatted(name, model));
      }
      catalog.add(yaml, ORIGIN);
    } catch (InputException e) {
      throw ProblemException.invalid("body", e.getMessage());
    }
    readModel.models().catchUp();
    return file(existed ? HttpStatus.OK : HttpStatus.CREATED, yaml);
  }

  @Delete("/{model}")
  HttpResponse<?> remove(String model) {
    try {
      catalog.remove(model);
    } catch (InputException e) {
      throw ProblemException.notFound("model", e.getMessage());
    }
    readModel.models().catchUp();
    return HttpResponse.noContent();
  }

  private static HttpResponse<byte[]> file(HttpStatus status, String yaml) {
    return HttpResponse.<byte[]>status(status)
        .body(yaml.getBytes(StandardCharsets.UTF_8))
        .contentType("application/yaml");
  }

  private static @Nullable String frequency(DefinedModel model) {
    return model.frequency() == null ? null : model.frequency().name().toLowerCase(Locale.ROOT);
  }
}
