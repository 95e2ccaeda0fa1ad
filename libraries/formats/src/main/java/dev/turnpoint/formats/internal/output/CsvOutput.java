package dev.turnpoint.formats.internal.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Writes CSV whose text stays text in a spreadsheet: a cell that would be read as a formula gets a
 * leading apostrophe. Numbers are left alone, and null, NaN and the infinities are empty cells.
 */
public final class CsvOutput implements Closeable {
  private static final Pattern FORMULA = Pattern.compile("[\\t\\r\\n]|\\s*[=+@-]");
  private static final Pattern NUMBER = Pattern.compile("-\\d+(\\.\\d+)?([eE][-+]?\\d+)?");

  /** Some locales split on these, which would start a new cell in mid-text. */
  private static final QuoteStrategy OTHER_SEPARATORS =
      new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int field, String value) {
          return value.contains(";") || value.contains("\t");
        }
      };

  private final CsvWriter csv;

  /** Closing this closes the writer. */
  public CsvOutput(Writer out) {
    csv =
        CsvWriter.builder()
            .lineDelimiter(LineDelimiter.LF)
            .quoteStrategy(OTHER_SEPARATORS)
            .build(out);
  }

  public void row(List<? extends @Nullable Object> cells) {
    csv.writeRecord(cells.stream().map(CsvOutput::text).toList());
  }

  public void flush() throws IOException {
    csv.flush();
  }

  @Override
  public void close() throws IOException {
    csv.close();
  }

  private static String text(@Nullable Object cell) {
    if (cell == null || (cell instanceof Double number && !Double.isFinite(number))) {
      return "";
    }
    String text = cell.toString();
    return FORMULA.matcher(text).lookingAt() && !NUMBER.matcher(text).matches() ? "'" + text : text;
  }
}
