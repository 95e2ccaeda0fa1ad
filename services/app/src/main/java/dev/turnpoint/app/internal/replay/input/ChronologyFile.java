package dev.turnpoint.app.internal.replay.input;

import dev.turnpoint.ingest.internal.table.Row;
import dev.turnpoint.ingest.internal.table.Table;
import dev.turnpoint.model.InputException;
import dev.turnpoint.model.Period;
import dev.turnpoint.model.internal.score.Chronology;
import dev.turnpoint.model.internal.score.DatedTurn;
import dev.turnpoint.model.internal.score.Recession;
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
    SideFile file = SideFile.read(path);
    return file.column("peak"::equals) >= 0 ? ofTurns(file) : ofIndicator(file);
  }

  private static Chronology ofTurns(SideFile file) {
    int peak = file.column("peak"::equals);
    int trough = file.column("trough"::equals);
    int peakAnnounced = file.column("peakannounced"::equals);
    int troughAnnounced = file.column("troughannounced"::equals);
    if (trough < 0) {
      throw file.table().error("it has a column 'peak' but none named 'trough'. Add it.");
    }
    List<Recession> recessions = new ArrayList<>();
    for (Row row : file.rows()) {
      DatedTurn start = DatedTurn.of(file.period(row, peak), file.date(row, peakAnnounced));
      DatedTurn end =
          row.isEmpty(trough)
              ? null
              : DatedTurn.of(file.period(row, trough), file.date(row, troughAnnounced));
      try {
        recessions.add(new Recession(start, end));
      } catch (InputException e) {
        throw file.table().error(row.line(), String.valueOf(e.getMessage()));
      }
    }
    return new Chronology(file.name(), recessions);
  }

  private static Chronology ofIndicator(SideFile file) {
    if (file.header().width() != 2) {
      throw file.table()
          .error("a chronology has the columns peak and trough, or a period and a 0 or 1.");
    }
    List<Period> periods = file.periods();
    NavigableMap<Period, Boolean> marks = new TreeMap<>();
    for (Row row : file.rows()) {
      if (!row.text(1).matches("[01]([.,]0*)?")) {
        throw file.table()
            .error(row.line(), Table.quote(row.text(1)) + " is not 0 or 1. Mark recession with 1.");
      }
      marks.put(periods.get(marks.size()), row.text(1).startsWith("1"));
    }
    List<Recession> recessions = new ArrayList<>();
    DatedTurn peak = null;
    for (Period period = marks.firstKey();
        period.since(marks.lastKey()) <= 0;
        period = period.plus(1)) {
      Boolean recession = marks.get(period);
      if (recession == null) {
        throw file.table().error(period + " has no row. Give every period a 0 or a 1.");
      }
      if (recession && peak == null) {
        peak = DatedTurn.of(period.plus(-1), null);
      } else if (!recession && peak != null) {
        recessions.add(new Recession(peak, DatedTurn.of(period.plus(-1), null)));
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
