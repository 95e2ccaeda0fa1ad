package dev.turnpoint.formats.internal.data.layout;

import dev.turnpoint.formats.internal.data.ReadOptions.DateOrder;
import dev.turnpoint.formats.internal.data.series.DateHints;
import dev.turnpoint.formats.internal.data.series.PeriodLabel;
import dev.turnpoint.formats.internal.data.series.SeriesCollector;
import dev.turnpoint.formats.internal.data.series.Vintage;
import dev.turnpoint.formats.internal.data.table.InputTable;
import dev.turnpoint.model.Frequency;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The commonest layout: a wide or long table with a column of dates. */
final class DatesInColumn implements Layout {
  private final TablePreview preview;
  private final ColumnRoles roles;
  private final @Nullable VintageNames vintageNames;
  private final FileFormat format;
  private final int lastUpdate;

  DatesInColumn(TablePreview preview, ColumnRoles roles, FileFormat format) {
    this.preview = preview;
    this.roles = roles;
    lastUpdate =
        format == FileFormat.SDMX
            ? Keyword.words(roles.header()).indexOf("lastupdate")
            : Keyword.ABSENT;
    if (roles.released() != Keyword.ABSENT) {
      vintageNames = VintageNames.FROM_ROWS;
      this.format = format;
    } else {
      List<String> names = roles.values().stream().map(roles.header()::text).toList();
      vintageNames = roles.isWide() ? VintageNames.of(names).orElse(null) : null;
      this.format = vintageNames == null ? format : vintageNames.format();
    }
  }

  @Override
  public FileFormat format() {
    return format;
  }

  @Override
  public boolean isDated() {
    return vintageNames != null || lastUpdate != Keyword.ABSENT;
  }

  @Override
  public List<Vintage> read(String defaultName) {
    InputTable table = preview.table();
    String name = preview.seriesName(roles.header(), defaultName);
    SeriesCollector collector =
        SeriesCollector.fill(
            table, preview.options(), it -> new DatedRowReader(table, roles, name, it).fill());
    return vintageNames == null
        ? List.of(Vintage.of(lastUpdate(), collector.series(dateHints())))
        : VintageColumns.of(collector, vintageNames, name, table, preview.options());
  }

  private DateHints dateHints() {
    return switch (format) {
      case FRED_MD -> new DateHints(DateOrder.MDY, Frequency.MONTHLY);
      case FRED_QD -> new DateHints(DateOrder.MDY, Frequency.QUARTERLY);
      default -> DateHints.NONE;
    };
  }

  /** Eurostat stamps each row with the time of its dataset's last update, day first. */
  private @Nullable LocalDate lastUpdate() {
    if (lastUpdate == Keyword.ABSENT) {
      return null;
    }
    Set<String> stamps = new HashSet<>();
    preview.table().forEachBelow(roles.header(), row -> stamps.add(row.text(lastUpdate)));
    return stamps.stream()
        .map(PeriodLabel::parse)
        .flatMap(Optional::stream)
        .map(PeriodLabel::preferringDayFirst)
        .max(Comparator.naturalOrder())
        .orElse(null);
  }
}
