package dev.turnpoint.system.replay;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.turnpoint.app.internal.fixture.Cli;
import dev.turnpoint.bus.internal.BusSettings;
import dev.turnpoint.fixture.Economy;
import dev.turnpoint.fixture.Scratch;
import dev.turnpoint.model.Period;
import dev.turnpoint.model.Series;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A folder of vintages, a model file and an output folder, for one replay. */
final class Workbench {
  final Path root = Scratch.folder("replay");
  final Path vintages = root.resolve("vintages");
  final Path out = root.resolve("out");
  final Path model = root.resolve("model.yaml");

  Workbench() throws IOException {
    Files.createDirectories(vintages);
    Files.writeString(model, Economy.model("toy"));
  }

  /** The economy through each month, as released at the end of the next. */
  Workbench withMonths(String... months) throws IOException {
    for (String month : months) {
      with(Economy.release(month).date().toString(), Economy.series(month));
    }
    return this;
  }

  Workbench with(String released, List<Series> series) throws IOException {
    StringBuilder text = new StringBuilder("period");
    series.forEach(one -> text.append(',').append(one.name()));
    for (int t = 0; t < series.get(0).size(); t++) {
      Period period = series.get(0).first().plus(t);
      text.append('\n').append(period);
      series.forEach(one -> text.append(',').append(one.at(period)));
    }
    Files.writeString(vintages.resolve(released + ".csv"), text.append('\n'));
    return this;
  }

  /** Replays with this model and output folder on a cluster. */
  Cli run(BusSettings cluster, Object... args) {
    List<Object> all = new ArrayList<>(List.of("replay", "--model", model, "--out", out));
    all.addAll(List.of("--kafka", cluster.kafka(), "--schema-registry", cluster.registry()));
    all.addAll(List.of("--topic-prefix", cluster.prefix()));
    all.addAll(List.of(args));
    return Cli.run(all.toArray());
  }

  /** As {@link #run}, and it must succeed. */
  Cli replay(BusSettings cluster, Object... args) {
    Cli replay = run(cluster, args);
    assertThat(replay.exit()).as(replay.err()).isZero();
    return replay;
  }

  List<NamedCsvRecord> rows(String file) throws IOException {
    try (var csv = CsvReader.builder().ofNamedCsvRecord(out.resolve(file))) {
      return csv.stream().toList();
    }
  }

  List<String> column(String file, String name) throws IOException {
    return rows(file).stream().map(row -> row.getField(name)).toList();
  }

  /** The text of every output, by file name. */
  Map<String, String> outputs() throws IOException {
    Map<String, String> texts = new TreeMap<>();
    try (Stream<Path> files = Files.list(out)) {
      for (Path file : files.toList()) {
        texts.put(file.getFileName().toString(), Files.readString(file));
      }
    }
    return texts;
  }
}
