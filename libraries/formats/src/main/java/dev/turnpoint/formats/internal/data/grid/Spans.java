package dev.turnpoint.formats.internal.data.grid;

import dev.turnpoint.formats.internal.data.Limit;
import dev.turnpoint.formats.internal.data.ReadOptions;
import dev.turnpoint.formats.internal.data.table.Table;
import dev.turnpoint.model.Series;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/** One series as ALFRED keeps it: each value with the days on which it was current. */
public final class Spans {
  /** The end of a span that is still current. */
  public static final LocalDate OPEN = LocalDate.of(9999, 12, 31);

  /** A span takes about as much memory as this many plain values. */
  private static final int WEIGHT = 8;

  /** Both ends are inclusive days since 1970. */
  private record Span(int label, int from, int to, double value) {}

  private final String name;
  private final List<Span> spans = new ArrayList<>();

  public Spans(String name) {
    this.name = name;
  }

  /** Adds a value. A missing one is no span, so the value before it just ends. */
  public void add(int label, LocalDate from, LocalDate to, double value) {
    if (!Double.isNaN(value)) {
      spans.add(new Span(label, (int) from.toEpochDay(), (int) to.toEpochDay(), value));
    }
  }

  /** Each series, whole, on each day on which it changed. Those of no use get a note. */
  public static List<Vintage> vintages(
      Collection<Spans> series,
      Table table,
      Labels labels,
      ReadOptions options,
      Convention convention) {
    Omissions omissions = new Omissions();
    Timeline timeline = new Timeline(table, labels, options, convention, omissions);
    List<Vintage> vintages = new ArrayList<>();
    series.forEach(one -> vintages.addAll(one.vintages(timeline, omissions)));
    omissions.report(table, options, !vintages.isEmpty());
    return vintages;
  }

  private List<Vintage> vintages(Timeline timeline, Omissions omissions) {
    List<Span> joined = joined();
    NavigableSet<Integer> days = changes(joined);
    if (days.isEmpty()) {
      omissions.add(Omissions.Reason.EMPTY, name);
      return List.of();
    }
    if (asOf(days.last(), joined, timeline).isEmpty()) {
      return List.of();
    }
    return days.stream()
        .map(day -> new Vintage(LocalDate.ofEpochDay(day), () -> asOf(day, joined, timeline)))
        .toList();
  }

  /** Refuses a table with more spans than memory allows. */
  public static void checkCount(long count, Table table) {
    Limit.VALUES.check(count * WEIGHT, table.name());
  }

  /** A reply clips spans to the window asked for; joining equal values undoes false revisions. */
  private List<Span> joined() {
    spans.sort(Comparator.comparingInt(Span::label).thenComparingInt(Span::from));
    List<Span> joined = new ArrayList<>();
    for (Span span : spans) {
      int last = joined.size() - 1;
      Span before = last < 0 ? span : joined.get(last);
      if (last >= 0
          && before.label() == span.label()
          && before.value() == span.value()
          && span.from() <= before.to() + 1) {
        int to = Math.max(before.to(), span.to());
        joined.set(last, new Span(span.label(), before.from(), to, span.value()));
      } else {
        joined.add(span);
      }
    }
    return joined;
  }

  private static NavigableSet<Integer> changes(List<Span> joined) {
    int windowEnd = joined.stream().mapToInt(Span::to).max().orElse(0);
    NavigableSet<Integer> days = new TreeSet<>();
    for (Span span : joined) {
      days.add(span.from());
      if (span.to() < windowEnd) {
        days.add(span.to() + 1);
      }
    }
    return days;
  }

  /** Where spans overlap, the one that began later wins. */
  private List<Series> asOf(int day, List<Span> joined, Timeline timeline) {
    Column column = new Column(name);
    for (Span span : joined) {
      if (span.from() <= day && day <= span.to()) {
        column.set(span.label(), span.value());
      }
    }
    return timeline.series(column);
  }
}
