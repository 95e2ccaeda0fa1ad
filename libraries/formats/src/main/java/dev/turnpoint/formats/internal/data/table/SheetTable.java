package dev.turnpoint.formats.internal.data.table;

import dev.turnpoint.formats.internal.data.file.InputFile;
import dev.turnpoint.model.InputException;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.jspecify.annotations.Nullable;

/** One sheet of a workbook, streamed. A formula gives its stored result, a date its ISO text. */
final class SheetTable implements InputTable {
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");
  private static final Pattern DATE_CODE = Pattern.compile("(?i)yy|mmm|d.*m|m.*d");
  private static final Pattern GENERIC_TITLE =
      Pattern.compile(
          "(?i)(sheet|table|tabelle|feuil|hoja|foglio|blad|data|monthly|quarterly) ?\\d*");
  private static final MathContext SPREADSHEET_DIGITS = new MathContext(15);
  private static final double MAX_DAY_NUMBER = 2_958_465;

  /** How a cell's format shows its number. */
  private enum CellStyle {
    PLAIN,
    PERCENT,
    DATE
  }

  private final InputFile file;
  private final String sheet;
  private final String name;
  private final Map<Integer, CellStyle> formats = new HashMap<>();

  SheetTable(InputFile file, String sheet, boolean oneOfSeveral) {
    this.file = file;
    this.sheet = sheet;
    this.name = oneOfSeveral ? file.name() + ", sheet " + InputTable.quote(sheet) : file.name();
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Optional<String> title() {
    return GENERIC_TITLE.matcher(sheet).matches() ? Optional.empty() : Optional.of(sheet.strip());
  }

  @Override
  public InputException error(String cause) {
    boolean oneOfSeveral = !name.equals(file.name());
    return InputTable.super.error(
        oneOfSeveral ? cause + " To read one sheet only, give --sheet." : cause);
  }

  @Override
  public void scan(Predicate<InputRow> visitor) {
    InputRow row = new InputRow(name);
    try (ReadableWorkbook book = Workbook.open(file);
        var stream = book.findSheet(sheet).orElseThrow().openStream()) {
      LocalDate epoch = book.isDate1904() ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
      var rows = stream.iterator();
      boolean wanted = true;
      while (wanted && rows.hasNext()) {
        var cells = rows.next();
        row.begin(cells.getRowNum());
        cells.forEach(cell -> add(row, cell, epoch));
        wanted = row.width() == 0 || visitor.test(row);
      }
    } catch (IOException | ExcelReaderException e) {
      throw InputFile.unreadable(name, e);
    }
  }

  private void add(InputRow row, @Nullable Cell cell, LocalDate epoch) {
    if (cell == null) {
      row.add("", false);
    } else if (cell.getValue() instanceof BigDecimal stored) {
      CellStyle style = style(cell);
      double number = style == CellStyle.PERCENT ? percent(stored) : stored.doubleValue();
      if (style == CellStyle.DATE && Math.abs(number) <= MAX_DAY_NUMBER) {
        row.add(epoch.plusDays((long) Math.floor(number)).toString(), false);
      } else {
        boolean whole = number == (int) number;
        row.add(whole ? Integer.toString((int) number) : Double.toString(number), true);
      }
    } else if (cell.getFormula() != null && cell.getRawValue() == null) {
      // A formula with no stored result becomes text, so that it is refused, not read as missing.
      row.add("=" + cell.getFormula(), false);
    } else {
      Object value = cell.getValue() == null ? cell.getRawValue() : cell.getValue();
      row.add(Objects.toString(value, ""), false);
    }
  }

  /** The percentage as the sheet displays it. Rounded first, as 0.045 is stored in 17 digits. */
  private static double percent(BigDecimal stored) {
    return stored.round(SPREADSHEET_DIGITS).scaleByPowerOfTen(2).doubleValue();
  }

  private CellStyle style(Cell cell) {
    Integer id = cell.getDataFormatId();
    return id == null
        ? CellStyle.PLAIN
        : formats.computeIfAbsent(id, unused -> styleOf(id, cell.getDataFormatString()));
  }

  private static CellStyle styleOf(int id, @Nullable String format) {
    String codes = format == null ? "" : LITERALS.matcher(format).replaceAll("");
    if ((id >= 14 && id <= 17) || id == 22 || DATE_CODE.matcher(codes).find()) {
      return CellStyle.DATE;
    }
    return id == 9 || id == 10 || codes.contains("%") ? CellStyle.PERCENT : CellStyle.PLAIN;
  }
}
