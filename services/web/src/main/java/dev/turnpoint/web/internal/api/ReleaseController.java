package dev.turnpoint.web.internal.api;

import dev.turnpoint.bus.internal.Bus;
import dev.turnpoint.bus.internal.archive.ReleaseLog;
import dev.turnpoint.model.InputException;
import dev.turnpoint.releases.internal.Names;
import dev.turnpoint.web.internal.ProblemException;
import dev.turnpoint.web.internal.table.Format;
import dev.turnpoint.web.internal.table.Table;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Post;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Takes a data file as the ingest command does. */
@ApiRoutes
@Controller(ApiRoutes.ROOT + "/datasets/{dataset}/releases")
final class ReleaseController {
  private final UploadReader reader;
  private final ReleaseLog log;

  private record Stored(String id, Instant released, String source, int series) {}

  ReleaseController(Bus bus) {
    reader = new UploadReader(bus);
    log = new ReleaseLog(bus);
  }

  @Post(ReleaseQuery.TEMPLATE)
  HttpResponse<?> post(HttpRequest<?> request, String dataset) throws IOException {
    ReleaseQuery query = new ReleaseQuery(request.getParameters());
    try {
      Names.require("dataset", dataset);
    } catch (InputException e) {
      throw ProblemException.invalid("dataset", e.getMessage());
    }
    Path file = Files.createTempFile("turnpoint-", ".upload");
    try {
      RequestBodies.save(request, file);
      Table<Stored> table =
          Table.of(publish(file, query.fileName(), query.options(dataset)))
              .about("dataset", dataset)
              .column("id", Stored::id)
              .column("released", Stored::released)
              .column("source", Stored::source)
              .column("series", Stored::series);
      return Format.JSON.answer(table).toMutableResponse().status(HttpStatus.ACCEPTED);
    } catch (InputException e) {
      throw query.problem(e);
    } finally {
      Files.deleteIfExists(file);
    }
  }

  /** One file at a time, as reading may take a good part of the heap. */
  private synchronized List<Stored> publish(Path file, String name, Map<String, String> options) {
    List<Stored> stored = new ArrayList<>();
    reader.read(
        file,
        name,
        options,
        release -> {
          log.publish(release);
          stored.add(
              new Stored(
                  release.id(), release.released(), release.source(), release.series().size()));
        });
    return stored;
  }
}
