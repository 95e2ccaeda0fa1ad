package dev.turnpoint.web.internal.api;

import dev.turnpoint.bus.internal.Bus;
import dev.turnpoint.bus.internal.ModelCatalog;
import dev.turnpoint.formats.ModelFile;
import dev.turnpoint.model.InputException;
import dev.turnpoint.web.internal.Problem;
import dev.turnpoint.web.internal.table.Format;
import dev.turnpoint.web.internal.table.Table;
import dev.turnpoint.web.internal.view.Model;
import dev.turnpoint.web.internal.view.Result;
import dev.turnpoint.web.internal.view.Timeline;
import dev.turnpoint.web.internal.view.View;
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

  private final View view;
  private final Lookup lookup;
  private final ModelCatalog catalog;

  private record Row(Model model, Timeline results) {
    @Nullable Object latest(Function<Result, Object> fact) {
      return results.latest().map(fact).orElse(null);
    }
  }

  ModelController(View view, Bus bus) {
    this.view = view;
    lookup = new Lookup(view);
    catalog = new ModelCatalog(bus);
  }

  @Get
  HttpResponse<byte[]> list(HttpRequest<?> request, @QueryValue @Nullable String format) {
    List<Row> rows =
        view.models().all().stream()
            .map(model -> new Row(model, view.results().of(model.name())))
            .toList();
    Table<Row> table =
        Table.of(rows)
            .column("name", row -> row.model().name())
            .column("dataset", row -> row.model().dataset())
            .column("frequency", row -> frequency(row.model()))
            .column("released", row -> row.latest(Result::released))
            .column("period", row -> row.latest(Result::period))
            .column("nowcast", row -> row.latest(Result::nowcast))
            .column("pseudoRealTime", row -> row.latest(Result::pseudoRealTime))
            .column("sequence", row -> row.latest(Result::sequence))
            .column(
                "problem",
                row -> view.models().problem(row.model().name(), row.results()).orElse(null));
    return Format.of(format, request).answer(table);
  }

  @Get("/{model}")
  HttpResponse<byte[]> show(String model) {
    return file(HttpStatus.OK, lookup.model(model).yaml());
  }

  @Put("/{model}")
  HttpResponse<?> put(HttpRequest<?> request, String model) throws IOException {
    String yaml = Bodies.text(request);
    boolean existed = view.models().named(model).isPresent();
    try {
      String name = ModelFile.parse(yaml, ORIGIN).name();
      if (!name.equals(model)) {
        throw Problem.invalid(
            "name",
            "The file names '%s' and the path '%s'. Make them agree.".formatted(name, model));
      }
      catalog.add(yaml, ORIGIN);
    } catch (InputException e) {
      throw Problem.invalid("body", e.getMessage());
    }
    view.models().catchUp();
    return file(existed ? HttpStatus.OK : HttpStatus.CREATED, yaml);
  }

  @Delete("/{model}")
  HttpResponse<?> remove(String model) {
    try {
      catalog.remove(model);
    } catch (InputException e) {
      throw Problem.notFound("model", e.getMessage());
    }
    view.models().catchUp();
    return HttpResponse.noContent();
  }

  private static HttpResponse<byte[]> file(HttpStatus status, String yaml) {
    return HttpResponse.<byte[]>status(status)
        .body(yaml.getBytes(StandardCharsets.UTF_8))
        .contentType("application/yaml");
  }

  private static @Nullable String frequency(Model model) {
    return model.frequency() == null ? null : model.frequency().name().toLowerCase(Locale.ROOT);
  }
}
