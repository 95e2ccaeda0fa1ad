package dev.turnpoint.web.internal.api;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.turnpoint.model.Chronology;
import dev.turnpoint.model.Frequency;
import dev.turnpoint.model.Recession;
import dev.turnpoint.web.internal.response.Tabular;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.QueryValue;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The NBER's dates, for shading charts. */
@ApiRoutes
@Controller(ApiRoutes.ROOT + "/recessions")
final class RecessionController {
  record RecessionRow(String peak, @Nullable String trough) {}

  @Schema(name = "Recessions")
  record RecessionTable(String source, @JsonIgnore List<String> columns, List<RecessionRow> items)
      implements Tabular {}

  /** The NBER's peaks and troughs. */
  @Get
  RecessionTable listRecessions(
      @Schema(
              type = "string",
              allowableValues = {"monthly", "quarterly"})
          @QueryValue(defaultValue = "monthly")
          String frequency) {
    boolean monthly =
        QueryParameters.choice("frequency", frequency, "monthly", "quarterly").equals("monthly");
    Frequency dating = monthly ? Frequency.MONTHLY : Frequency.QUARTERLY;
    List<RecessionRow> rows =
        Chronology.nber().recessions().stream().map(dates -> row(dates, dating)).toList();
    return new RecessionTable(
        Chronology.nber().name(), Tabular.columnsOf(RecessionRow.class), rows);
  }

  private static RecessionRow row(Recession dates, Frequency dating) {
    return new RecessionRow(
        dates.peak().period(dating).toString(),
        dates.trough() == null ? null : dates.trough().period(dating).toString());
  }
}
