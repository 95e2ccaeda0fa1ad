package dev.turnpoint.replay.internal.input;

import dev.turnpoint.formats.internal.data.series.Numbers;
import dev.turnpoint.formats.internal.data.table.InputRow;
import dev.turnpoint.formats.internal.data.table.InputTable;
import dev.turnpoint.model.FirstPrint;
import dev.turnpoint.model.Frequency;
import dev.turnpoint.model.Period;
import dev.turnpoint.model.TrackRecord;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Reads another forecaster's probabilities: a period, then a column of them. */
public final class PeerFile {
  private PeerFile() {}

  /**
   * Reads {@code FILE} or {@code FILE#COLUMN}.
   *
   * @param notes receives a note of which column and scale were used
   */
  public static TrackRecord read(String argument, Frequency frequency, Consumer<String> notes) {
    int mark = Files.exists(Path.of(argument)) ? -1 : argument.lastIndexOf('#');
    ReferenceFile file =
        ReferenceFile.read(Path.of(mark < 0 ? argument : argument.substring(0, mark)));
    int column = mark < 0 ? firstOfNumbers(file) : named(file, argument.substring(mark + 1));
    List<Period> periods = file.periods();
    if (periods.get(0).frequency() != frequency) {
      throw file.error(
          "its periods are not %s, as the model's are. Use a peer of the model's frequency."
              .formatted(frequency.name().toLowerCase(Locale.ROOT)));
    }
    double[] values =
        Numbers.reading(
            file.table(),
            null,
            numbers ->
                file.rows().stream().mapToDouble(row -> numbers.read(row, column)).toArray());
    String heading = file.header().text(column);
    boolean percent =
        DoubleStream.of(values).anyMatch(value -> value > 1)
            || heading.matches("(?i).*(percent|%).*");
    int released = file.column(word -> word.matches(".*release(d|date)"));
    List<FirstPrint> prints = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      InputRow row = file.rows().get(i);
      if (values[i] < 0 || values[i] > 100) {
        throw file.error(row, column, "is not a probability. Give 0 to 1, or 0 to 100.");
      }
      if (!Double.isNaN(values[i])) {
        double probability = percent ? values[i] / 100 : values[i];
        prints.add(new FirstPrint(periods.get(i), file.date(row, released), probability));
      }
    }
    notes.accept(
        "%s: read the column %s as %s."
            .formatted(
                file.name(), InputTable.quote(heading), percent ? "percentages" : "shares of 1"));
    return new TrackRecord(mark < 0 ? file.name() : file.name() + "#" + heading, prints);
  }

  private static int firstOfNumbers(ReferenceFile file) {
    return IntStream.range(1, file.header().width())
        .filter(column -> file.rows().stream().anyMatch(row -> Numbers.isNumber(row.text(column))))
        .findFirst()
        .orElseThrow(() -> file.error("it has no column of probabilities. Add one."));
  }

  private static int named(ReferenceFile file, String name) {
    List<String> names = file.header().texts();
    if (names.indexOf(name) < 1) {
      throw file.error(
          "it has no column %s. Choose among %s."
              .formatted(
                  InputTable.quote(name), String.join(", ", names.subList(1, names.size()))));
    }
    return names.indexOf(name);
  }
}
