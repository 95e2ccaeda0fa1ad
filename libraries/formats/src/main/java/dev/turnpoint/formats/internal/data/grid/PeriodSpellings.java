package dev.turnpoint.formats.internal.data.grid;

import static java.time.temporal.TemporalAdjusters.nextOrSame;

import dev.turnpoint.formats.internal.data.grid.PeriodLabel.Span;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a period by its shape: {@code Y} is a four-digit year, {@code n} a number of one or two
 * digits, {@code N} a longer one, {@code b} a month's name, {@code r} a Roman numeral, and {@code
 * q}, {@code m}, {@code w}, {@code h} and {@code a} words for quarter, month, week, half and year.
 * Punctuation does not count.
 */
final class PeriodSpellings {
  private static final int FIRST_YEAR = 1600;
  private static final int LAST_YEAR = 2200;
  private static final int LONGEST = 48;
  private static final LocalDate SPREADSHEET_EPOCH = LocalDate.of(1899, 12, 30);

  private static final Pattern TIME_OF_DAY =
      Pattern.compile(
          "(?<=\\d)(?:t|,?\\h+)\\d\\d?:\\d\\d(?::\\d\\d(?:\\.\\d+)?)?\\h?(?:[ap]m)?\\h?"
              + "(?:z|utc|gmt|[-+]\\d\\d(?::?\\d\\d)?)?$");
  private static final Pattern FOOTNOTE_MARK = Pattern.compile("\\h?(?:\\(\\w{1,2}\\)|\\[\\w])$");
  private static final Pattern TOKEN = Pattern.compile("[0-9]+|\\p{L}+");
  private static final List<String> ROMAN = List.of("i", "ii", "iii", "iv");
  private static final Set<String> QUARTER =
      Set.of("q", "qtr", "quarter", "quartal", "t", "trim", "trimestre", "k", "kv", "vj");
  private static final Set<String> FILLER =
      Set.of("st", "nd", "rd", "th", "er", "of", "de", "p", "r", "e", "年", "月", "日");
  private static final List<String> WEEKDAYS =
      Stream.of(DayOfWeek.values())
          .map(day -> day.name().toLowerCase(Locale.ROOT))
          .flatMap(name -> Stream.of(name, name.substring(0, 3)))
          .toList();

  private PeriodSpellings() {}

  static @Nullable PeriodLabel read(String cell) {
    if (cell.length() > LONGEST || cell.startsWith("-")) {
      return null;
    }
    String text = cell.toLowerCase(Locale.ROOT);
    text = text.indexOf(':') < 0 ? text : TIME_OF_DAY.matcher(text).replaceFirst("");
    text = FOOTNOTE_MARK.matcher(text).replaceFirst("");
    StringBuilder shape = new StringBuilder();
    int[] values = new int[LONGEST];
    int count = 0;
    for (Matcher tokens = TOKEN.matcher(text); tokens.find(); ) {
      String token = tokens.group();
      if (token.charAt(0) <= '9') {
        if (token.length() > 8) {
          return null;
        }
        shape.append(token.length() <= 2 ? 'n' : token.length() == 4 ? 'Y' : 'N');
        values[count++] = Integer.parseInt(token);
      } else if (QUARTER.contains(token)) {
        shape.append('q');
      } else if (token.equals("m") || token.equals("w") || token.equals("a")) {
        shape.append(token);
      } else if (token.equals("h") || token.equals("s")) {
        shape.append('h');
      } else if (ROMAN.contains(token)) {
        shape.append('r');
        values[count++] = ROMAN.indexOf(token) + 1;
      } else if (!FILLER.contains(token) && !WEEKDAYS.contains(token)) {
        // A cell without a digit is no period, which spares loading the translations.
        values[count] = text.chars().anyMatch(Character::isDigit) ? MonthNames.number(token) : 0;
        if (values[count++] == 0) {
          return null;
        }
        shape.append('b');
      }
    }
    return byShape(shape.toString(), values[0], values[1], values[2], text);
  }

  private static @Nullable PeriodLabel byShape(String shape, int a, int b, int c, String text) {
    return switch (shape) {
      case "Y" -> label(Span.YEAR, a, 1, 1);
      case "Yan" -> b == 1 ? label(Span.YEAR, a, 1, 1) : null;
      case "Yhn" -> b == 1 || b == 2 ? label(Span.YEAR, a, 6 * b - 5, 1) : null;
      case "N" -> digitsOnly(a);
      case "Yn" ->
          label(text.matches("\\d+[:.](\\d|0[1-4])") ? Span.NUMBERED : Span.MONTH, a, b, 1);
      case "Ymn", "Yb" -> label(Span.MONTH, a, b, 1);
      case "nY", "mnY", "bY" -> label(Span.MONTH, b, a, 1);
      case "bn" -> label(Span.MONTH, fullYear(b), a, 1);
      case "nb", "nmn" -> label(Span.MONTH, fullYear(a), b, 1);
      case "Yqn", "Ynq", "Yr", "Yqr", "Yrq" -> quarter(a, b);
      case "qnY", "nqY", "rY", "rqY", "qrY" -> quarter(b, a);
      case "qnn" -> quarter(fullYear(b), a);
      case "nqn" -> text.matches("\\d\\d.*") ? quarter(fullYear(a), b) : quarter(fullYear(b), a);
      case "Ywn" -> week(a, b);
      case "Ynn", "Ybn" -> label(Span.DAY, a, b, c);
      case "nbY" -> label(Span.DAY, c, b, a);
      case "nbn" -> label(Span.DAY, fullYear(c), b, a);
      case "bnY" -> label(Span.DAY, c, a, b);
      case "bnn" -> label(Span.DAY, fullYear(c), a, b);
      case "nnY" -> eitherOrder(c, a, b);
      case "nnn" -> text.contains(":") ? null : eitherOrder(fullYear(c), a, b);
      case "bbY" -> b == a + 2 && b % 3 == 0 ? quarter(c, b / 3) : null;
      default -> null;
    };
  }

  private static @Nullable PeriodLabel digitsOnly(int number) {
    if (number >= 10_000_000) {
      return label(Span.DAY, number / 10_000, number / 100 % 100, number % 100);
    }
    if (number >= 100_000) {
      return label(Span.MONTH, number / 100, number % 100, 1);
    }
    return number < 10_000 ? null : PeriodLabel.of(Span.DAY, SPREADSHEET_EPOCH.plusDays(number));
  }

  /** Published data lie in the past, so 59 is 1959 until 2058. */
  private static int fullYear(int twoDigits) {
    int nextYear = Year.now(ZoneOffset.UTC).getValue() + 1;
    return nextYear - Math.floorMod(nextYear - twoDigits, 100);
  }

  private static @Nullable PeriodLabel eitherOrder(int year, int first, int second) {
    LocalDate monthFirst = date(year, first, second);
    LocalDate dayFirst = date(year, second, first);
    LocalDate any = monthFirst == null ? dayFirst : monthFirst;
    return any == null ? null : new PeriodLabel(Span.DAY, any, dayFirst, monthFirst);
  }

  /** An ISO week is dated by its Thursday, and the first of those falls on 1 to 7 January. */
  private static @Nullable PeriodLabel week(int year, int week) {
    LocalDate start = date(year, 1, 1);
    return start == null || week < 1 || week > 53
        ? null
        : PeriodLabel.of(Span.DAY, start.with(nextOrSame(DayOfWeek.THURSDAY)).plusWeeks(week - 1L));
  }

  private static @Nullable PeriodLabel quarter(int year, int quarter) {
    return label(Span.QUARTER, year, 3 * quarter - 2, 1);
  }

  private static @Nullable PeriodLabel label(Span span, int year, int month, int day) {
    LocalDate date = date(year, month, day);
    return date == null ? null : PeriodLabel.of(span, date);
  }

  private static @Nullable LocalDate date(int year, int month, int day) {
    boolean valid =
        year >= FIRST_YEAR
            && year <= LAST_YEAR
            && month >= 1
            && month <= 12
            && YearMonth.of(year, month).isValidDay(day);
    return valid ? LocalDate.of(year, month, day) : null;
  }
}
