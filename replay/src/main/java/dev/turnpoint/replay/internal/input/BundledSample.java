package dev.turnpoint.replay.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.turnpoint.model.Period;
import dev.turnpoint.model.Series;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;

/** The US series that ship with the program: one vintage, of October 2022, with no gaps. */
public final class BundledSample {
  /** The source of the releases that are cut from it. */
  public static final String NAME = "bundled US sample";

  private BundledSample() {}

  public static List<Series> series() {
    InputStream bytes =
        Objects.requireNonNull(BundledSample.class.getResourceAsStream("/sample/us-2022-10.csv"));
    try (var csv = CsvReader.builder().ofNamedCsvRecord(new InputStreamReader(bytes, UTF_8))) {
      List<NamedCsvRecord> rows = csv.stream().toList();
      Period first = Period.parse(rows.get(0).getField("period"));
      return rows.get(0).getHeader().stream()
          .skip(1)
          .map(name -> Series.of(name, first, column(rows, name)))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static double[] column(List<NamedCsvRecord> rows, String name) {
    return rows.stream().mapToDouble(row -> Double.parseDouble(row.getField(name))).toArray();
  }
}
