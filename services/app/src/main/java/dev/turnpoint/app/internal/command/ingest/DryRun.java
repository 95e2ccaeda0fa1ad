package dev.turnpoint.app.internal.command.ingest;

import dev.turnpoint.app.internal.console.ConsoleTable;
import dev.turnpoint.app.internal.console.ProgressDisplay;
import dev.turnpoint.bus.internal.BusException;
import dev.turnpoint.bus.internal.archive.ArchivedDatasets;
import dev.turnpoint.common.internal.Listing;
import dev.turnpoint.formats.internal.data.PendingRelease;
import dev.turnpoint.model.Series;
import dev.turnpoint.releases.Release;
import dev.turnpoint.releases.internal.Dataset;
import dev.turnpoint.releases.internal.guard.Guards;
import dev.turnpoint.releases.internal.guard.ReleasePreview;
import dev.turnpoint.releases.internal.guard.ReleasePreview.SeriesChange;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** Shows what ingesting would do, comparing each release with the data after the earlier ones. */
final class DryRun {
  private final PrintWriter out;
  private final PrintWriter err;
  private final Function<String, Dataset> datasets;
  private final List<String> notes = new ArrayList<>();
  private final ConsoleTable releases =
      new ConsoleTable(
          "source", "format", "released", "dataset", "series", "new values", "revised", "removed");
  private List<SeriesChange> lastSeries = List.of();

  DryRun(LazyBus bus, PrintWriter out, PrintWriter err) {
    this.out = out;
    this.err = err;
    datasets = datasetsOf(bus, err);
  }

  private static Function<String, Dataset> datasetsOf(LazyBus bus, PrintWriter err) {
    try {
      bus.get();
      return new ArchivedDatasets(bus);
    } catch (BusException e) {
      err.println("Note: no pipeline answered, so values are compared with an empty dataset.");
      Map<String, Dataset> empty = new HashMap<>();
      return name -> empty.computeIfAbsent(name, unused -> new Dataset());
    }
  }

  void show(List<PendingRelease> pending) {
    try (ProgressDisplay progress = new ProgressDisplay(err, "Reading", pending.size())) {
      for (PendingRelease one : pending) {
        one.read().ifPresent(release -> add(one, release));
        progress.step(1);
      }
    }
    releases.print(out);
    out.println();
    if (pending.size() > 1) {
      out.printf("The last of these %d releases:%n", pending.size());
    }
    seriesTable().print(out);
    out.println();
    notes.forEach(note -> out.println(ConsoleTable.plain(note)));
    out.println("Nothing was published.");
  }

  private void add(PendingRelease pending, Release release) {
    String name = release.source() + (pending.isDated() ? " (" + release.date() + ")" : "");
    if (!pending.isDated()) {
      notes.add(name + " has no release date. To publish it, give --released.");
    }
    for (String warning : new Guards(Clock.systemUTC(), datasets).problems(release)) {
      notes.add(name + " would be held back without --force. " + warning);
    }
    ReleasePreview preview = ReleasePreview.apply(release, datasets.apply(release.dataset()));
    if (preview.late()) {
      notes.add(name + " would be late: archived for replays, as newer values are held.");
    }
    if (!preview.lost().isEmpty()) {
      notes.add(name + " would lose these series: " + Listing.of(preview.lost()) + ".");
    }
    releases.row(
        release.source(),
        pending.format(),
        pending.isDated() ? release.date() : "unknown",
        release.dataset(),
        release.series().size(),
        preview.total(SeriesChange::added),
        preview.total(SeriesChange::revised),
        preview.total(SeriesChange::removed));
    lastSeries = preview.series();
  }

  private ConsoleTable seriesTable() {
    ConsoleTable table =
        new ConsoleTable(
            "series",
            "frequency",
            "from",
            "to",
            "missing",
            "last value",
            "new values",
            "revised",
            "removed");
    for (SeriesChange change : lastSeries) {
      Series series = change.series();
      table.row(
          series.name(),
          series.frequency().name().toLowerCase(Locale.ROOT),
          series.first(),
          series.last(),
          series.size() - ReleasePreview.observed(series),
          BigDecimal.valueOf(series.at(series.last())).stripTrailingZeros().toPlainString(),
          change.added(),
          change.revised(),
          change.removed());
    }
    return table;
  }
}
