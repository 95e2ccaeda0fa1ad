package dev.turnpoint.formats.internal.data.layout;

import dev.turnpoint.formats.internal.data.ReadOptions.DateOrder;
import dev.turnpoint.formats.internal.data.grid.Convention;
import dev.turnpoint.formats.internal.data.grid.Grid;
import dev.turnpoint.formats.internal.data.grid.PeriodLabel;
import dev.turnpoint.formats.internal.data.grid.Vintage;
import dev.turnpoint.formats.internal.data.table.Table;
import dev.turnpoint.model.Frequency;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A wide or long table whose dates run downwards, which is most of them. */
final class DatesDown implements Layout {
  private final Head head;
  private final Shape shape;
  private final @Nullable VintageNames vintageNames;
  private final Format format;
  private final int lastUpdate;

  DatesDown(Head head, Shape shape, Format format) {
    this.head = head;
    this.shape = shape;
    lastUpdate =
        format == Format.SDMX
            ? Heading.words(shape.header()).indexOf("lastupdate")
            : Heading.ABSENT;
    if (shape.released() != Heading.ABSENT) {
      vintageNames = VintageNames.FROM_ROWS;
      this.format = format;
    } else {
      List<String> names = shape.values().stream().map(shape.header()::text).toList();
      vintageNames = shape.isWide() ? VintageNames.of(names).orElse(null) : null;
      this.format = vintageNames == null ? format : vintageNames.format();
    }
  }

  @Override
  public Format format() {
    return format;
  }

  @Override
  public boolean isDated() {
    return vintageNames != null || lastUpdate != Heading.ABSENT;
  }

  @Override
  public List<Vintage> read(String defaultName) {
    Table table = head.table();
    String name = head.loneSeries(shape.header(), defaultName);
    Grid grid =
        Grid.fill(table, head.options(), it -> new ColumnFiller(table, shape, name, it).fill());
    return vintageNames == null
        ? List.of(Vintage.of(lastUpdate(), grid.series(convention())))
        : VintageColumns.of(grid, vintageNames, name, table, head.options());
  }

  private Convention convention() {
    return switch (format) {
      case FRED_MD -> new Convention(DateOrder.MDY, Frequency.MONTHLY);
      case FRED_QD -> new Convention(DateOrder.MDY, Frequency.QUARTERLY);
      default -> Convention.NONE;
    };
  }

  /** Eurostat stamps each row with the time of its dataset's last update, day first. */
  private @Nullable LocalDate lastUpdate() {
    if (lastUpdate == Heading.ABSENT) {
      return null;
    }
    Set<String> stamps = new HashSet<>();
    head.table().forEachBelow(shape.header(), row -> stamps.add(row.text(lastUpdate)));
    return stamps.stream()
        .map(PeriodLabel::parse)
        .flatMap(Optional::stream)
        .map(PeriodLabel::preferringDayFirst)
        .max(Comparator.naturalOrder())
        .orElse(null);
  }
}
