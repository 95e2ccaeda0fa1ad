package dev.turnpoint.replay.internal.input;

import dev.turnpoint.formats.internal.data.table.InputRow;
import dev.turnpoint.model.Chronology;
import dev.turnpoint.model.InputException;
import dev.turnpoint.model.Period;
import dev.turnpoint.model.Recession;
import dev.turnpoint.model.ReferenceDate;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Reads a user's chronology: a row for each recession, or a 0 or 1 for each period. */
public final class ChronologyFile {
  private ChronologyFile() {}

  public static Chronology read(Path path) {
    ReferenceFile file = ReferenceFile.read(path);
    return file.column("peak"::equals) >= 0 ? ofTurns(file) : ofIndicator(file);
  }

  private static Chronology ofTurns(ReferenceFile file) {
    int peak = file.column("peak"::equals);
    int trough = file.column("trough"::equals);
    int peakAnnounced = file.column("peakannounced"::equals);
    int troughAnnounced = file.column("troughannounced"::equals);
    if (trough < 0) {
      throw file.error("it has a column 'peak' but none named 'trough'. Add it.");
    }
    List<Recession> recessions = new ArrayList<>();
    for (InputRow row : file.rows()) {
      ReferenceDate start = ReferenceDate.of(file.period(row, peak), file.date(row, peakAnnounced));
      ReferenceDate end =
          row.isEmpty(trough)
              ? null
              : ReferenceDate.of(file.period(row, trough), file.date(row, troughAnnounced));
      try {
        recessions.add(new Recession(start, end));
      } catch (InputException e) {
        throw file.table().error(row.line(), String.valueOf(e.getMessage()));
      }
    }
    return new Chronology(file.name(), recessions);
  }

  private static Chronology ofIndicator(ReferenceFile file) {
    if (file.header().width() != 2) {
      throw file.error("a chronology has the columns peak and trough, or a period and a 0 or 1.");
    }
    List<Period> periods = file.periods();
    NavigableMap<Period, Boolean> marks = new TreeMap<>();
    for (InputRow row : file.rows()) {
      if (!row.text(1).matches("[01]([.,]0*)?")) {
        throw file.error(row, 1, "is not 0 or 1. Mark recession with 1.");
      }
      marks.put(periods.get(marks.size()), row.text(1).startsWith("1"));
    }
    List<Recession> recessions = new ArrayList<>();
    ReferenceDate peak = null;
    for (Period period = marks.firstKey();
        period.since(marks.lastKey()) <= 0;
        period = period.plus(1)) {
      Boolean recession = marks.get(period);
      if (recession == null) {
        throw file.error(period + " has no row. Give every period a 0 or a 1.");
      }
      if (recession && peak == null) {
        peak = ReferenceDate.of(period.plus(-1), null);
      } else if (!recession && peak != null) {
        recessions.add(new Recession(peak, ReferenceDate.of(period.plus(-1), null)));
        peak = null;
      }
    }
    if (peak != null) {
      recessions.add(new Recession(peak, null));
    }
    LocalDate from = marks.firstKey().firstDay();
    return new Chronology(file.name(), recessions, from, marks.lastKey().lastDay());
  }
}
