package dev.turnpoint.model.internal.study;

import dev.turnpoint.model.InputException;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** The paper's four tables, in its order. */
public enum PaperTable {
  SWITCHING_MEAN(1, 5000, "Two series whose means switch; known parameters", "variance"),
  SWITCHING_VARIANCE(
      2, 5000, "Two series, one with a switching variance; known parameters", "variance"),
  ESTIMATED(3, 100, "Two series whose means switch; estimated parameters", "variance"),
  CROSS_SECTION(4, 100, "Many series calibrated to a panel; estimated parameters", "series");

  private final int table;
  private final int replications;
  private final String title;
  private final String setting;

  PaperTable(int table, int replications, String title, String setting) {
    this.table = table;
    this.replications = replications;
    this.title = title;
    this.setting = setting;
  }

  /** Reads a study's name, or its table as {@code 1}, {@code table1} or {@code table-1}. */
  public static PaperTable parse(String name) {
    for (PaperTable study : values()) {
      if (name.matches("(?i)" + study + "|(table-?)?" + study.table)) {
        return study;
      }
    }
    throw new InputException(
        "There is no study '%s'. Use %s, or the table's number, 1 to 4."
            .formatted(
                name,
                Arrays.stream(values())
                    .map(PaperTable::toString)
                    .collect(Collectors.joining(", "))));
  }

  /** The usual number of replications. */
  public int replications() {
    return replications;
  }

  public String title() {
    return "Table " + table + ". " + title;
  }

  /** What varies from row to row. */
  public String setting() {
    return setting;
  }

  double[][] paper() {
    return switch (this) {
      case SWITCHING_MEAN -> PublishedErrors.SWITCHING_MEAN;
      case SWITCHING_VARIANCE -> PublishedErrors.SWITCHING_VARIANCE;
      case ESTIMATED -> PublishedErrors.ESTIMATED;
      case CROSS_SECTION -> PublishedErrors.CROSS_SECTION_FILTERED;
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
