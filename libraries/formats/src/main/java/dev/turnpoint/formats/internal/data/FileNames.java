package dev.turnpoint.formats.internal.data;

import dev.turnpoint.formats.internal.data.series.PeriodLabel;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads a release date and a series' name from a file's name. */
final class FileNames {
  private static final Pattern DATE =
      Pattern.compile(
          "(?i)(?<!\\d)(?:19|20)\\d\\d(?:[-_.]\\d\\d[-_.]\\d\\d|\\d{4}|\\d\\d"
              + "|[-_.](?:rev[-_])?\\d\\d|[-_]?m\\d\\d?|[-_]?q[1-4])(?!\\d)");
  private static final Pattern REVISED = Pattern.compile("(?i)(?<![a-z])rev(?![a-z])[-_]?");

  /** The prefix of a saved FRED API reply. Other prefixes are part of the series' name. */
  private static final Pattern PREFIX =
      Pattern.compile("^(?:observations[-_ a-z]*|(?:al)?fred)[-_ ](?=[A-Z])");

  private FileNames() {}

  /** The end of the day, month or quarter in the name; empty if it has two, as in a range. */
  static Optional<LocalDate> released(String baseName) {
    List<LocalDate> dates =
        DATE.matcher(baseName)
            .results()
            .map(MatchResult::group)
            .flatMap(date -> PeriodLabel.parse(REVISED.matcher(date).replaceAll("")).stream())
            .map(PeriodLabel::lastDay)
            .distinct()
            .toList();
    return dates.size() == 1 ? Optional.of(dates.get(0)) : Optional.empty();
  }

  /** Whether the name marks the file as a corrected version of its vintage. */
  static boolean isRevised(String baseName) {
    return REVISED.matcher(baseName).find();
  }

  /** The name for a series that its file does not name: GDP for observations_GDP.json. */
  static String series(String baseName) {
    String stem = baseName.replaceFirst("(\\.[A-Za-z]{2,4})+$", "");
    String undated = DATE.matcher(stem).replaceAll("").replaceAll("^[-_ .]+|[-_ .]+$", "");
    String name = PREFIX.matcher(undated).replaceFirst("");
    return name.isEmpty() ? "value" : name;
  }
}
