package dev.turnpoint.web.internal.api;

import dev.turnpoint.model.Chronology;
import dev.turnpoint.model.Frequency;
import dev.turnpoint.model.Recession;
import dev.turnpoint.web.internal.table.Format;
import dev.turnpoint.web.internal.table.Table;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.QueryValue;
import org.jspecify.annotations.Nullable;

/** The NBER's dates, for shading charts. */
@ApiRoutes
@Controller(ApiRoutes.ROOT + "/recessions")
final class RecessionController {

  @Get
  HttpResponse<byte[]> list(
      HttpRequest<?> request,
      @QueryValue @Nullable String frequency,
      @QueryValue @Nullable String format) {
    boolean monthly =
        QueryParameters.choice("frequency", frequency, "monthly", "quarterly").equals("monthly");
    Frequency dating = monthly ? Frequency.MONTHLY : Frequency.QUARTERLY;
    Table<Recession> table =
        Table.of(Chronology.nber().recessions())
            .column("peak", row -> row.peak().period(dating))
            .column("trough", row -> row.trough() == null ? null : row.trough().period(dating));
    return Format.of(format, request).answer(table.about("source", Chronology.nber().name()));
  }
}
