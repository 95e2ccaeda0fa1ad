package dev.turnpoint.web.internal.api;

import dev.turnpoint.alerts.internal.rule.RuleCatalog;
import dev.turnpoint.schemas.AlertEvent;
import dev.turnpoint.web.internal.ProblemException;
import dev.turnpoint.web.internal.readmodel.DefinedModel;
import dev.turnpoint.web.internal.readmodel.ReadModel;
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

/** The log of alerts raised and cleared. */
@ApiRoutes
@Controller(ApiRoutes.ROOT + "/alerts")
final class AlertController {
  private final ReadModel readModel;
  private final RuleCatalog rules;

  AlertController(ReadModel readModel, RuleCatalog rules) {
    this.readModel = readModel;
    this.rules = rules;
  }

  @Get
  HttpResponse<byte[]> list(
      HttpRequest<?> request,
      @QueryValue @Nullable String model,
      @QueryValue @Nullable String rule,
      @QueryValue @Nullable String asOf,
      @QueryValue @Nullable String format) {
    DefinedModel wanted = model == null ? null : new ResourceFinder(readModel).model(model);
    if (rule != null && !isKnown(rule)) {
      throw ProblemException.notFound("rule", RuleCatalog.unknown(rule).getMessage());
    }
    Instant limit = QueryParameters.asOf(asOf);
    List<AlertEvent> events =
        readModel.events().alerts().stream()
            .filter(
                event -> wanted == null || wanted.isWatchedBy(event.getModel(), event.getDataset()))
            .filter(event -> rule == null || rule.equals(event.getRule()))
            .filter(event -> !event.getReleased().isAfter(limit))
            .toList();
    return Format.of(format, request).answer(Table.ofRecords(AlertEvent.getClassSchema(), events));
  }

  /** A removed rule's log stays readable. */
  private boolean isKnown(String rule) {
    return readModel.events().alerts().stream().anyMatch(event -> event.getRule().equals(rule))
        || rules.list().stream().anyMatch(status -> status.rule().getName().equals(rule));
  }
}
