package dev.turnpoint.web.internal.api;

import dev.turnpoint.alerts.internal.rule.RuleCatalog;
import dev.turnpoint.schemas.AlertEvent;
import dev.turnpoint.web.internal.Problem;
import dev.turnpoint.web.internal.readmodel.DefinedModel;
import dev.turnpoint.web.internal.readmodel.ReadModel;
import dev.turnpoint.web.internal.response.ItemTable;
import dev.turnpoint.web.internal.response.Tabular;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.QueryValue;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The log of alerts raised and cleared. */
@ApiRoutes
@Controller(ApiRoutes.ROOT + "/alerts")
final class AlertController {
  private final ReadModel readModel;

  AlertController(ReadModel readModel) {
    this.readModel = readModel;
  }

  /** Alerts raised and cleared, oldest first. */
  @Get
  @Schema(name = "Alerts")
  ItemTable<AlertEvent> listAlerts(
      @Parameter(description = QueryParameters.WATCHED) @QueryValue @Nullable String model,
      @Parameter(description = "Only this rule, which must exist or have events.") @QueryValue
          @Nullable String rule,
      @Parameter(description = QueryParameters.AS_OF) @QueryValue @Nullable String asOf) {
    DefinedModel wanted = model == null ? null : new ResourceFinder(readModel).model(model);
    if (rule != null && !isKnown(rule)) {
      throw Problem.notFound("rule", RuleCatalog.unknown(rule).getMessage());
    }
    Instant limit = QueryParameters.asOf(asOf);
    List<AlertEvent> events =
        readModel.events().alerts().stream()
            .filter(
                event -> wanted == null || wanted.isWatchedBy(event.getModel(), event.getDataset()))
            .filter(event -> rule == null || rule.equals(event.getRule()))
            .filter(event -> !event.getReleased().isAfter(limit))
            .toList();
    return new ItemTable<>(Tabular.columnsOf(AlertEvent.getClassSchema()), events);
  }

  /** A removed rule's log stays readable. */
  private boolean isKnown(String rule) {
    return readModel.events().alerts().stream().anyMatch(event -> event.getRule().equals(rule))
        || readModel.rules().list().stream()
            .anyMatch(status -> status.rule().getName().equals(rule));
  }
}
