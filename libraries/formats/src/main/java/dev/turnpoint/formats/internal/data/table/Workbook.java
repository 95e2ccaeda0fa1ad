package dev.turnpoint.formats.internal.data.table;

import dev.turnpoint.formats.internal.data.Limit;
import dev.turnpoint.formats.internal.data.file.InputFile;
import dev.turnpoint.formats.internal.data.file.LimitedStream;
import dev.turnpoint.model.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Opens xlsx files. */
final class Workbook {
  private static final Pattern NOTES = Pattern.compile("(?i)read ?me|notes?|contents|metadata");

  private Workbook() {}

  /** The wanted sheet, or else every visible sheet that is not named like notes. */
  static List<InputTable> sheets(InputFile file, @Nullable String wanted) {
    try {
      checkUnpackedSize(file);
      try (ReadableWorkbook book = open(file)) {
        List<Sheet> all = book.getSheets().toList();
        List<InputTable> chosen =
            all.stream()
                .filter(sheet -> isChosen(sheet, wanted, all.size()))
                .<InputTable>map(sheet -> new SheetTable(file, sheet.getName(), all.size() > 1))
                .toList();
        if (chosen.isEmpty()) {
          throw new InputException(
              "%s: has no such sheet. Give --sheet one of %s."
                  .formatted(file.name(), all.stream().map(Sheet::getName).toList()));
        }
        return chosen;
      }
    } catch (IOException | ExcelReaderException e) {
      throw InputFile.unreadable(file.name(), e);
    }
  }

  private static boolean isChosen(Sheet sheet, @Nullable String wanted, int sheets) {
    boolean notes = sheets > 1 && NOTES.matcher(sheet.getName()).matches();
    return wanted == null
        ? sheet.getVisibility() == SheetVisibility.VISIBLE && !notes
        : sheet.getName().equalsIgnoreCase(wanted);
  }

  static ReadableWorkbook open(InputFile file) throws IOException {
    try (InputStream in = packed(file)) {
      return new ReadableWorkbook(in, new ReadingOptions(true, true));
    }
  }

  private static InputStream packed(InputFile file) throws IOException {
    return new LimitedStream(file.open(), Limit.WORKBOOK_BYTES, file.name());
  }

  /**
   * Counts real bytes, since declared sizes can be false. Only sheets are streamed; the other parts
   * are held in memory, so their limit is lower.
   */
  private static void checkUnpackedSize(InputFile file) throws IOException {
    try (InputStream in = packed(file);
        ZipFile zip = ZipFile.builder().setByteArray(in.readAllBytes()).get()) {
      if (zip.getEntry("[Content_Types].xml") == null) {
        throw new InputException(file.name() + ": is a zip inside another. Unpack the outer one.");
      }
      long unpacked = 0;
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        boolean sheet = entry.getName().contains("worksheets/");
        Limit limit = sheet ? Limit.FILE_BYTES : Limit.WORKBOOK_TEXT_BYTES;
        limit.check(entry.getSize(), file.name());
        try (InputStream part = new LimitedStream(zip.getInputStream(entry), limit, file.name())) {
          unpacked += part.transferTo(OutputStream.nullOutputStream());
        }
        Limit.UNPACKED_BYTES.check(unpacked, file.name());
      }
    }
  }
}
