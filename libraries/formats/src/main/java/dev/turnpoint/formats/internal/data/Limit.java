package dev.turnpoint.formats.internal.data;

import dev.turnpoint.model.InputException;
import java.util.Locale;

/** Bounds on input, far above real use, that keep one file within a 512 MB heap. */
public enum Limit {
  FILE_BYTES(500_000_000, "bytes in one file"),
  WORKBOOK_BYTES(50_000_000, "bytes in one workbook"),
  WORKBOOK_TEXT_BYTES(60_000_000, "unpacked bytes of a workbook's text and styles"),
  DOWNLOAD_BYTES(30_000_000, "bytes in one download or JSON file"),
  UNPACKED_BYTES(2_000_000_000, "unpacked bytes in one zip"),
  API_ROWS(400_000, "observations and revisions of one series"),
  FILES(20_000, "files"),
  ROW_CHARACTERS(8_000_000, "characters in one row"),
  NAME_CHARACTERS(300, "characters in a series' name"),
  SERIES(50_000, "series or columns"),
  PERIODS(100_000, "different dates"),
  VALUES(20_000_000, "values");

  private final long max;
  private final String unit;

  Limit(long max, String unit) {
    this.max = max;
    this.unit = unit;
  }

  public long max() {
    return max;
  }

  /** Refuses the named source if it has more than the limit allows. */
  public void check(long count, String source) {
    if (count > max) {
      throw exceededBy(source);
    }
  }

  public InputException exceededBy(String source) {
    return new InputException(
        String.format(
            Locale.ROOT,
            "%s: over the limit of %,d %s. Split it, or leave out what no model reads.",
            source,
            max,
            unit));
  }
}
