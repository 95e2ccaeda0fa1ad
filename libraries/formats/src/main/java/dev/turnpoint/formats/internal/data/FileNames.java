package dev.turnpoint.formats.internal.data;

import dev.turnpoint.formats.internal.data.series.PeriodLabel;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** What a file's name says about its content. */
final class FileNames {
  private static final Pattern DATE =
      Pattern.compile(
          "(?i)(?<!\\d)(?:19|20)\\d\\d(?:[-_.]\\d\\d[-_.]\\d\\d|\\d{4}|\\d\\d"
              + "|[-_.](?:rev[-_])?\\d\\d|[-_]?m\\d\\d?|[-_]?q[1-4])(?!\\d)");
  private static final Pattern REVISED = Pattern.compile("(?i)(?<![a-z])rev(?![a-z])[-_]?");

  /** What a saved reply of FRED's API has before the id. Other prefixes tell series apart. */
  private static final Pattern PREFIX =
      Pattern.compile("^(?:observations[-_ a-z]*|(?:al)?fred)[-_ ](?=[A-Z])");

  private FileNames() {}

  /** The last day of the one day, month or quarter in the name. Two are a range, not a release. */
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

  /** Whether the publisher marked the file as a corrected issue of its vintage. */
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
