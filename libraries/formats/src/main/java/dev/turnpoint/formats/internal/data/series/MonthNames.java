package dev.turnpoint.formats.internal.data.series;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Months by name, in English and the larger European languages. */
final class MonthNames {
  private MonthNames() {}

  /** The month, 1 to 12, that a lower-case word names or begins; 0 if none or several. */
  static int number(String word) {
    if (word.length() < 3) {
      return 0;
    }
    for (Month month : Month.values()) {
      if (month.name().regionMatches(true, 0, word, 0, word.length())) {
        return month.getValue();
      }
    }
    return Translations.MONTHS.getOrDefault(word, 0);
  }

  /** Loaded only when English fails, as locale data is slow to load. */
  private static final class Translations {
    static final Map<String, Integer> MONTHS = load();

    private static Map<String, Integer> load() {
      Map<String, Integer> months =
          new HashMap<>(Map.of("mrz", 3, "mrt", 3, "jän", 1, "jänner", 1));
      for (String language : List.of("de", "fr", "es", "it", "pt", "nl", "sv")) {
        Locale locale = Locale.forLanguageTag(language);
        for (Month month : Month.values()) {
          String name = month.getDisplayName(TextStyle.FULL, locale).toLowerCase(locale);
          for (int length = 3; length <= name.length(); length++) {
            months.merge(
                name.substring(0, length), month.getValue(), (a, b) -> a.equals(b) ? a : 0);
          }
        }
      }
      return months;
    }
  }
}
