package dev.turnpoint.web.internal.api;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.turnpoint.schemas.AlertEvent;
import dev.turnpoint.schemas.ForecastEvent;
import dev.turnpoint.schemas.ProbabilityEvent;
import dev.turnpoint.schemas.TurningPointEvent;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.apache.avro.Schema;
import org.yaml.snakeyaml.Yaml;

/** Serves openapi.yaml as JSON, with the events' schemas filled in from their Avro contracts. */
@ApiRoutes
@Controller(ApiRoutes.ROOT + "/openapi.json")
final class OpenApiController {
  private static final List<Schema> EVENTS =
      List.of(
          ProbabilityEvent.getClassSchema(),
          ForecastEvent.getClassSchema(),
          TurningPointEvent.getClassSchema(),
          AlertEvent.getClassSchema());

  @Get
  HttpResponse<byte[]> document() throws IOException {
    try (InputStream yaml = OpenApiController.class.getResourceAsStream("openapi.yaml")) {
      ObjectNode document =
          new ObjectMapper().valueToTree(new Yaml().<Map<String, Object>>load(yaml));
      AvroJsonSchemas schemas = new AvroJsonSchemas(document.withObject("/components/schemas"));
      EVENTS.forEach(schemas::define);
      return Answers.json(document);
    }
  }
}
