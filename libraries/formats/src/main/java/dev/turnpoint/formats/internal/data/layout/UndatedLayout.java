package dev.turnpoint.formats.internal.data.layout;

import dev.turnpoint.formats.internal.data.grid.Convention;
import dev.turnpoint.formats.internal.data.grid.Grid;
import dev.turnpoint.formats.internal.data.grid.Vintage;
import java.util.List;
import java.util.function.BiConsumer;

/** A table of one vintage that gives no release date, whose cells the filler puts in a grid. */
record UndatedLayout(Head head, Format format, BiConsumer<Grid, String> filler) implements Layout {
  @Override
  public boolean isDated() {
    return false;
  }

  @Override
  public List<Vintage> read(String defaultName) {
    Grid grid = Grid.fill(head.table(), head.options(), it -> filler.accept(it, defaultName));
    return List.of(Vintage.of(null, grid.series(Convention.NONE)));
  }
}
