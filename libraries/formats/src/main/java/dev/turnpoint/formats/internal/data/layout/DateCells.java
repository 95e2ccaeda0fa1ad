package dev.turnpoint.formats.internal.data.layout;

import dev.turnpoint.formats.internal.data.table.Row;
import java.util.function.Function;

/**
 * Where a row's date stands: in one cell, or spread over a year, a month or quarter, and a day.
 *
 * @param column the cell with the date or the year
 * @param prefix what makes a period of a bare number in the second cell: M or Q
 */
record DateCells(int column, int within, String prefix, int day) {

  static DateCells single(int column) {
    return new DateCells(column, Heading.ABSENT, "", Heading.ABSENT);
  }

  /** The year's column with the header's month or quarter, if it has one. */
  static DateCells withYear(Row header, int year) {
    int month = Heading.MONTH.in(header);
    return month == Heading.ABSENT
        ? new DateCells(year, Heading.QUARTER.in(header), "Q", Heading.ABSENT)
        : new DateCells(
            year, month, header.word(month).equals("period") ? ":" : "M", Heading.DAY.in(header));
  }

  boolean uses(int other) {
    return other == column || other == within || other == day;
  }

  /** Gives each row's date as one text. A year left blank is that of the row above. */
  Function<Row, String> reader() {
    if (within == Heading.ABSENT) {
      return row -> row.text(column);
    }
    String[] year = {""};
    return row -> {
      String part = row.text(within);
      if (part.isEmpty()) {
        return row.text(column);
      }
      year[0] = row.isEmpty(column) ? year[0] : row.text(column);
      if (day != Heading.ABSENT) {
        return year[0] + "-" + part + "-" + row.text(day);
      }
      return year[0] + (part.chars().allMatch(Character::isDigit) ? prefix : " ") + part;
    };
  }
}
