package dev.turnpoint.formats.internal.data.layout;

import dev.turnpoint.formats.internal.data.series.Vintage;
import java.util.List;

/** A table whose layout has been recognised from its first rows, but which is not yet read. */
public interface Layout {
  FileFormat format();

  /** Whether the content carries release dates. If not, {@link #read} gives one undated vintage. */
  boolean isDated();

  /** Reads the whole table. A series that the table does not name gets {@code defaultName}. */
  List<Vintage> read(String defaultName);
}
