package dev.turnpoint.formats.internal.data.table;

import dev.turnpoint.formats.internal.data.ReadOptions;
import dev.turnpoint.formats.internal.data.file.InputFile;
import dev.turnpoint.formats.internal.data.file.Signature;
import dev.turnpoint.model.InputException;
import java.util.List;

/** Opens a file as tables, choosing the reader by its {@link Signature}. */
public final class InputTables {
  private InputTables() {}

  /** One table, or one for each sheet of a workbook. */
  public static List<InputTable> in(InputFile file, ReadOptions options) {
    return switch (Signature.of(file)) {
      case TEXT -> List.of(new DelimitedTable(file, options));
      case ZIP -> Workbook.sheets(file, options.sheet());
      case JSON -> List.of(FredJsonTable.read(file));
      case HTML ->
          throw refusal(
              file,
              "is an HTML page, not data. A site may have sent it in place of the file:"
                  + " download the CSV in a browser.");
      case XML -> throw refusal(file, "is XML. Download the data as CSV or SDMX-CSV.");
      case OLD_EXCEL ->
          throw refusal(
              file, "is an xls or password-protected workbook. Save it as plain xlsx or CSV.");
      case GZIP, BINARY ->
          throw refusal(file, "is not text, xlsx or zip. Unpack it, or save the data as CSV.");
    };
  }

  private static InputException refusal(InputFile file, String cause) {
    return new InputException(file.name() + ", line 1: " + cause);
  }
}
