package dev.turnpoint.app.internal.command.ingest;

import dev.turnpoint.app.internal.command.ConnectionOptions;
import dev.turnpoint.bus.internal.Bus;
import dev.turnpoint.bus.internal.BusException;
import dev.turnpoint.bus.internal.ModelCatalog;
import dev.turnpoint.bus.internal.archive.ReleaseLog;
import dev.turnpoint.formats.ModelFile;
import dev.turnpoint.formats.internal.data.ReadOptions;
import dev.turnpoint.formats.internal.modelfile.BuiltInModels;
import dev.turnpoint.formats.internal.modelfile.ModelSource;
import dev.turnpoint.ingest.internal.fred.Download;
import dev.turnpoint.ingest.internal.fred.FetchHistory;
import dev.turnpoint.ingest.internal.fred.FredApi;
import dev.turnpoint.ingest.internal.fred.FredDatabase;
import dev.turnpoint.ingest.internal.fred.FredDownloads;
import dev.turnpoint.ingest.internal.fred.FredVintages;
import dev.turnpoint.ingest.internal.fred.Sleeper;
import dev.turnpoint.model.InputException;
import dev.turnpoint.model.ModelSpec;
import dev.turnpoint.releases.Release;
import dev.turnpoint.releases.internal.Dataset;
import dev.turnpoint.releases.internal.guard.Guards;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Downloads data once, from the sources that serve's --poll checks repeatedly. */
@Command(name = "fetch", description = "Downloads the newest US data into a running pipeline.")
public final class FetchCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "SOURCE",
      converter = DownloadSource.Converter.class,
      description = "fred-md, fred-qd or, with your own key, fred-api (default: the first two).")
  private List<DownloadSource> sources = List.of(DownloadSource.FRED_MD, DownloadSource.FRED_QD);

  @Option(
      names = "--from",
      paramLabel = "DATE",
      description = "Gets every vintage from this month or day on, not only the newest.")
  private @Nullable String from;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Saves the files of fred-md and fred-qd here; needs no pipeline.")
  private @Nullable Path folder;

  @Option(
      names = "--model",
      paramLabel = "NAME|FILE",
      description =
          "The model whose series fred-api downloads (default: " + BuiltInModels.DEFAULT + ").")
  private String model = BuiltInModels.DEFAULT;

  @Option(
      names = "--series",
      split = ",",
      paramLabel = "ID",
      description = "FRED ids for fred-api to download in place of the model's.")
  private List<String> series = List.of();

  @Option(
      names = "--dataset",
      paramLabel = "NAME",
      description = "The dataset to publish to (default: us, us-qd or the model's).")
  private @Nullable String dataset;

  @Option(names = "--force", description = "Publishes even values that look like unit errors.")
  private boolean force;

  @Mixin private FredOptions fred = new FredOptions();
  @Mixin private ConnectionOptions connection = new ConnectionOptions();

  @Override
  public void run() {
    if (folder != null && sources.contains(DownloadSource.FRED_API)) {
      throw new InputException("fred-api gives no files to save. Leave out --out.");
    }
    for (String flag : List.of("--series", "--model")) {
      if (!sources.contains(DownloadSource.FRED_API)
          && spec.commandLine().getParseResult().hasMatchedOption(flag)) {
        throw new InputException(
            flag
                + " goes with 'fetch fred-api'; fred-md and fred-qd come whole. Add fred-api, or leave it out.");
      }
    }
    try (LazyBus bus = new LazyBus(connection)) {
      for (DownloadSource source : sources) {
        source.database().ifPresentOrElse(database -> fetch(database, bus), () -> fetchSeries(bus));
      }
    }
  }

  private void fetch(FredDatabase database, LazyBus bus) {
    if (folder != null) {
      Path target = folder;
      download(database, download -> save(download, target));
      return;
    }
    FetchHistory fetched =
        FetchHistory.in(
            new ReleaseLog(bus.get()), Objects.requireNonNullElse(dataset, database.dataset()));
    List<Release> releases = new ArrayList<>();
    download(database, download -> releases.add(download.release()));
    publishNew(database.toString(), releases, fetched, bus.get());
  }

  private void download(FredDatabase database, Consumer<Download> sink) {
    ReadOptions options = ReadOptions.defaults().withDataset(dataset).withNotes(this::note);
    FredDownloads site =
        new FredDownloads(fred.databaseAddress(), Sleeper.REAL, Clock.systemUTC(), options);
    Consumer<Download> announced =
        download -> err().printf("Downloaded %s of %s%n", database, download.month());
    err().printf("Looking for %s at %s%n", database, fred.databaseAddress().getHost());
    if (from == null) {
      announced.andThen(sink).accept(site.newest(database));
    } else if (site.since(database, YearMonth.from(day(from)), announced.andThen(sink)) == 0) {
      throw new BusException(
          "Found no vintage of %s from %s on. Older ones come as zips, which 'turnpoint ingest' reads."
              .formatted(database, from));
    }
  }

  private void save(Download download, Path target) {
    try {
      spec.commandLine().getOut().println(download.saveIn(target));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void fetchSeries(LazyBus lazy) {
    FredApi api = new FredApi(fred.apiAddress(), fred.key(), Sleeper.REAL);
    err().println(FredApi.NOTICE);
    Bus bus = lazy.get();
    String running = new ModelCatalog(bus).all().get(model);
    ModelSpec wanted =
        running == null ? ModelSource.resolve(model).spec() : ModelFile.parse(running, model);
    List<String> ids =
        series.isEmpty() ? wanted.seriesNames() : series.stream().distinct().toList();
    String target = Objects.requireNonNullElse(dataset, wanted.dataset());
    FetchHistory fetched = FetchHistory.in(new ReleaseLog(bus), target);
    FredVintages vintages = new FredVintages(api, target, this::note);
    err().printf("Downloading %d series, at about two requests a second%n", ids.size());
    publishNew(
        "The FRED API",
        from == null ? vintages.after(ids, fetched) : vintages.since(ids, day(from)),
        fetched,
        bus);
  }

  private void publishNew(
      String origin, Iterable<Release> releases, FetchHistory fetched, Bus bus) {
    Iterable<Release> fresh =
        () ->
            StreamSupport.stream(releases.spliterator(), false)
                .filter(one -> !fetched.contains(one))
                .iterator();
    Guards guards = new Guards(Clock.systemUTC(), name -> new Dataset());
    int count = 0;
    for (Release release : fresh) {
      if (!force) {
        guards.check(release);
      }
      count++;
    }
    PrintWriter out = spec.commandLine().getOut();
    if (count == 0) {
      out.println(origin + " has nothing new.");
      return;
    }
    try (ReleaseUploader uploader = new ReleaseUploader(bus, out, err())) {
      uploader.publishAll(fresh, count);
    }
  }

  private static LocalDate day(String text) {
    try {
      return LocalDate.parse(text.length() == 7 ? text + "-01" : text);
    } catch (DateTimeParseException e) {
      throw new InputException("--from is '" + text + "'. Write 2025-01 or 2025-01-31.", e);
    }
  }

  private void note(String note) {
    DataFileFlags.printNote(note, err());
  }

  private PrintWriter err() {
    return spec.commandLine().getErr();
  }
}
