package dev.turnpoint.replay.internal.report;

import static dev.turnpoint.replay.internal.output.NumberText.fixed;
import static dev.turnpoint.replay.internal.output.NumberText.percent;
import static dev.turnpoint.replay.internal.output.NumberText.points;

import dev.turnpoint.formats.internal.data.ReleaseTime;
import dev.turnpoint.model.Period;
import dev.turnpoint.replay.internal.ReplayResult;
import dev.turnpoint.replay.internal.report.Plot.Range;
import dev.turnpoint.schemas.NowcastChange;
import dev.turnpoint.schemas.ProbabilityEvent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Decomposes the nowcast's changes: a chart of every period, and the largest ones in detail. */
final class MoveCharts {
  static final List<String> PARTS =
      List.of("Period passing", "New observations", "Revisions", "Re-estimation");
  private static final int MAX_MOVES = 10;
  private static final int MAX_BARS = 6;

  private final List<ProbabilityEvent> events;

  /** One release's move, for the template. */
  record NowcastMove(
      String released,
      String period,
      String before,
      String after,
      String total,
      boolean open,
      List<Breakdown> breakdowns) {}

  /** One way to split a move. */
  record Breakdown(String title, List<Bar> bars) {}

  /** A bar from the middle of its track; {@code left} and {@code width} are percentages of it. */
  record Bar(String name, String points, String style, String left, String width) {}

  private record NamedChange(String name, double change) {}

  MoveCharts(ReplayResult result) {
    events = result.events().stream().filter(event -> event.getChange() != null).toList();
  }

  /** Stacked bars. The releases that share a newest period are added up. */
  String chart(ProbabilityCharts charts) {
    Map<Period, double[]> byPeriod = new TreeMap<>();
    for (ProbabilityEvent event : events) {
      double[] sums = byPeriod.computeIfAbsent(Period.parse(event.getPeriod()), p -> new double[4]);
      List<NamedChange> parts = parts(event.getChange());
      IntStream.range(0, sums.length).forEach(part -> sums[part] += parts.get(part).change());
    }
    double limit = 0.02;
    for (double[] sums : byPeriod.values()) {
      limit = Math.max(limit, Math.max(stack(sums, sums.length, 1), -stack(sums, sums.length, -1)));
    }
    limit *= 1.05;
    Plot plot = charts.timeline(280, new Range(-limit, limit));
    double step = limit >= 0.5 ? 0.5 : limit >= 0.1 ? 0.1 : 0.02;
    for (int tick = (int) -(limit / step); tick * step <= limit; tick++) {
      plot.tickY(tick * step, (tick > 0 ? "+" : "") + fixed(100 * tick * step, 0));
    }
    byPeriod.forEach((period, sums) -> drawStack(plot, period, sums));
    return plot.svg("Parts of each change in the nowcast, in percentage points");
  }

  private static void drawStack(Plot plot, Period period, double[] sums) {
    Range whole = YearAxis.spanning(period, period);
    Range column = new Range(whole.from() + whole.length() / 12, whole.to() - whole.length() / 12);
    for (int part = 0; part < sums.length; part++) {
      double base = stack(sums, part, Math.signum(sums[part]));
      plot.box(
          "part" + part,
          column,
          new Range(Math.min(base, base + sums[part]), Math.max(base, base + sums[part])),
          period + ", " + PARTS.get(part) + ": " + points(sums[part]));
    }
  }

  /** The sum of the first {@code count} parts, counting only those of the given sign. */
  private static double stack(double[] parts, int count, double sign) {
    return IntStream.range(0, count).mapToDouble(i -> parts[i]).filter(v -> v * sign > 0).sum();
  }

  /** The largest moves in date order, the first shown open. */
  List<NowcastMove> largest() {
    List<ProbabilityEvent> largest =
        events.stream()
            .sorted(Comparator.comparingDouble(event -> -Math.abs(event.getChange().getTotal())))
            .limit(MAX_MOVES)
            .sorted(Comparator.comparing(ProbabilityEvent::getSequence))
            .toList();
    return largest.stream()
        .map(event -> move(event, event.getSequence() == largest.get(0).getSequence()))
        .toList();
  }

  private static NowcastMove move(ProbabilityEvent event, boolean open) {
    NowcastChange change = event.getChange();
    List<NamedChange> groups =
        change.getGroups().stream()
            .map(g -> new NamedChange(g.getName(), g.getNewObservations() + g.getRevisions()))
            .toList();
    List<NamedChange> series =
        change.getSeries().stream()
            .map(s -> new NamedChange(s.getName(), s.getNewObservations() + s.getRevisions()))
            .toList();
    return new NowcastMove(
        ReleaseTime.day(event.getReleased()).toString(),
        event.getPeriod(),
        percent(change.getPreviousNowcast()),
        percent(event.getNowcast()),
        points(change.getTotal()),
        open,
        List.of(
            new Breakdown("By cause", bars(parts(change), true)),
            new Breakdown("The data's part, by group", bars(shorten(groups), false)),
            new Breakdown("The data's part, by series", bars(shorten(series), false))));
  }

  private static List<NamedChange> parts(NowcastChange change) {
    return List.of(
        new NamedChange(PARTS.get(0), change.getPeriodPassing()),
        new NamedChange(PARTS.get(1), change.getNewObservations()),
        new NamedChange(PARTS.get(2), change.getRevisions()),
        new NamedChange(PARTS.get(3), change.getReestimation()));
  }

  /** The first few and the sum of the rest, so that the bars still add up. */
  private static List<NamedChange> shorten(List<NamedChange> shares) {
    if (shares.size() <= MAX_BARS) {
      return shares;
    }
    List<NamedChange> shown = new ArrayList<>(shares.subList(0, MAX_BARS - 1));
    double rest = shares.stream().skip(shown.size()).mapToDouble(NamedChange::change).sum();
    shown.add(new NamedChange("All others", rest));
    return shown;
  }

  private static List<Bar> bars(List<NamedChange> shares, boolean byCause) {
    double limit = shares.stream().mapToDouble(s -> Math.abs(s.change())).reduce(0.001, Math::max);
    List<Bar> bars = new ArrayList<>();
    for (NamedChange share : shares) {
      double width = 50 * Math.abs(share.change()) / limit;
      bars.add(
          new Bar(
              share.name(),
              points(share.change()),
              byCause ? "part" + bars.size() : "model",
              fixed(share.change() < 0 ? 50 - width : 50, 1),
              fixed(width, 1)));
    }
    return bars;
  }
}
