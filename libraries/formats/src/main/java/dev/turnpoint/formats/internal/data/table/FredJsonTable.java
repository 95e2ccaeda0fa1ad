package dev.turnpoint.formats.internal.data.table;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.turnpoint.formats.internal.data.Limit;
import dev.turnpoint.formats.internal.data.file.InputFile;
import dev.turnpoint.formats.internal.data.file.LimitedStream;
import dev.turnpoint.model.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** The FRED API's observations as a table in ALFRED's long form, one row for each. */
public final class FredJsonTable implements InputTable {
  private static final int FIRST_RELEASES_ONLY = 4;

  private final String name;
  private final List<JsonNode> observations;
  private final Set<String> header = new LinkedHashSet<>();

  public FredJsonTable(String name, List<JsonNode> observations) {
    this.name = name;
    this.observations = observations;
    observations.forEach(row -> row.fieldNames().forEachRemaining(header::add));
  }

  /** Reads a saved reply of {@code series/observations}. */
  static InputTable read(InputFile file) {
    JsonNode reply = parse(file);
    JsonNode rows = reply.path("observations");
    if (!rows.isArray()) {
      throw new InputException(
          file.name()
              + ": is JSON, but not a reply of FRED's series/observations. Save the data as CSV.");
    }
    if (reply.path("count").asInt() > rows.size()) {
      throw new InputException(
          "%s: is one page, with %d of %d observations. Download it with a higher limit."
              .formatted(file.name(), rows.size(), reply.path("count").asInt()));
    }
    FredJsonTable table = new FredJsonTable(file.name(), rows.valueStream().toList());
    if (reply.path("output_type").asInt() == FIRST_RELEASES_ONLY) {
      // The file has no revisions, so each first print stays current.
      table.header.remove("realtime_end");
    }
    return table;
  }

  private static JsonNode parse(InputFile file) {
    try (InputStream in = new LimitedStream(file.open(), Limit.DOWNLOAD_BYTES, file.name())) {
      return new ObjectMapper().readTree(in);
    } catch (JacksonException e) {
      int line = e.getLocation() == null ? 1 : e.getLocation().getLineNr();
      throw new InputException(
          file.name() + ", line " + line + ": the JSON is damaged or cut short. Download it again.",
          e);
    } catch (IOException e) {
      throw InputFile.unreadable(file.name(), e);
    }
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public void scan(Predicate<InputRow> visitor) {
    InputRow row = new InputRow(name);
    row.begin(0);
    header.forEach(key -> row.add(key, false));
    for (int i = 0; visitor.test(row) && i < observations.size(); i++) {
      JsonNode observation = observations.get(i);
      row.begin(i + 1L);
      header.forEach(key -> row.add(observation.path(key).asText(""), false));
    }
  }

  @Override
  public InputException error(long line, String cause) {
    return new InputException(name + ", observation " + line + ": " + cause);
  }
}
