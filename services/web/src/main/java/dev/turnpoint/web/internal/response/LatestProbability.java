package dev.turnpoint.web.internal.response;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.turnpoint.schemas.ProbabilityEvent;
import dev.turnpoint.web.internal.readmodel.ResultSummary;
import java.util.List;

/** The whole event in JSON, and its row of the nowcasts in CSV. */
public record LatestProbability(@JsonValue ProbabilityEvent event, List<ResultSummary> items)
    implements Tabular {
  @Override
  public List<String> columns() {
    return Tabular.columnsOf(ResultSummary.class);
  }
}
