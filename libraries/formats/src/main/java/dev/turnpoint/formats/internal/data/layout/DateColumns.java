package dev.turnpoint.formats.internal.data.layout;

import dev.turnpoint.formats.internal.data.table.InputRow;
import java.util.function.Function;

/**
 * The columns that hold a row's date: one, or a year, a month or quarter, and perhaps a day.
 *
 * @param column the cell with the date or the year
 * @param prefix put before a bare number in the second cell to mark a month or a quarter
 */
record DateColumns(int column, int within, String prefix, int day) {

  static DateColumns single(int column) {
    return new DateColumns(column, Keyword.ABSENT, "", Keyword.ABSENT);
  }

  /** The year's column with the header's month or quarter, if it has one. */
  static DateColumns withYear(InputRow header, int year) {
    int month = Keyword.MONTH.in(header);
    return month == Keyword.ABSENT
        ? new DateColumns(year, Keyword.QUARTER.in(header), "Q", Keyword.ABSENT)
        : new DateColumns(
            year, month, header.word(month).equals("period") ? ":" : "M", Keyword.DAY.in(header));
  }

  boolean uses(int other) {
    return other == column || other == within || other == day;
  }

  /** Gives each row's date as one text. A year left blank is that of the row above. */
  Function<InputRow, String> reader() {
    if (within == Keyword.ABSENT) {
      return row -> row.text(column);
    }
    String[] year = {""};
    return row -> {
      String part = row.text(within);
      if (part.isEmpty()) {
        return row.text(column);
      }
      year[0] = row.isEmpty(column) ? year[0] : row.text(column);
      if (day != Keyword.ABSENT) {
        return year[0] + "-" + part + "-" + row.text(day);
      }
      return year[0] + (part.chars().allMatch(Character::isDigit) ? prefix : " ") + part;
    };
  }
}
