package dev.turnpoint.formats.internal.data.layout;

import org.jspecify.annotations.Nullable;

/** The kinds of file that can be read. */
public enum FileFormat {
  FRED_MD("FRED-MD"),
  FRED_QD("FRED-QD"),
  FRED("FRED download"),
  ALFRED_WIDE("ALFRED, a column a vintage"),
  ALFRED_LONG("ALFRED, by real-time period"),
  PHILADELPHIA("Philadelphia Fed real-time matrix"),
  BOARD_COLUMNS("Federal Reserve Board, series in columns"),
  BOARD_ROWS("Federal Reserve Board, series in rows"),
  BLS("BLS flat file"),
  SDMX("SDMX-CSV"),
  WIDE("wide table"),
  LONG("long table"),
  VINTAGE_MATRIX("table with a column a vintage"),
  SERIES_IN_ROWS("table with series in rows"),
  YEARS_IN_ROWS("table with a row a year");

  private final String title;

  FileFormat(String title) {
    this.title = title;
  }

  /** The collection, such as FRED-MD, that a file of this format holds in full; else null. */
  public @Nullable String collection() {
    return this == FRED_MD || this == FRED_QD ? title : null;
  }

  public String defaultDataset() {
    return this == FRED_QD ? "us-qd" : "us";
  }

  @Override
  public String toString() {
    return title;
  }
}
