package org.qsweep.internal.read.sheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.qsweep.input.InputException;
import org.qsweep.internal.foundation.text.Names;
import org.qsweep.internal.foundation.text.Numbers;

/** The worksheets of an {@code .xlsx} file, with each cell spelled as a text file would have it. */
final class WorkbookReader {
  /** The parts of a number format that say nothing of dates: texts, escapes, colours, locales. */
  private static final Pattern LITERAL =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general");

  /** A workbook holds dates and times as days, and only their format tells them from numbers. */
  private enum Shown {
    NUMBER,
    TIME,
    DATE
  }

  private final FileBytes content;
  private final ReadableWorkbook book;
  private final Map<String, Shown> formats = new HashMap<>();

  private WorkbookReader(FileBytes content, ReadableWorkbook book) {
    this.content = content;
    this.book = book;
  }

  /** The worksheet that the file's name picks, or else the visible ones. */
  static List<Sheet> sheets(FileBytes content) {
    try {
      byte[] bytes = content.bytes().readAllBytes();
      try (ZipFile zip =
          ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get()) {
        List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
        content.checkSize(parts.stream().mapToLong(ZipArchiveEntry::getSize).sum(), true);
        if (parts.stream().noneMatch(part -> part.getName().matches("/?xl/workbook\\d*\\.xml"))) {
          throw content.error(
              "is a zip archive or a spreadsheet other than .xlsx; unpack it, or save it as .xlsx or CSV");
        }
      }
      return new WorkbookReader(
              content,
              new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true)))
          .chosen();
    } catch (IOException | RuntimeException e) {
      throw damaged(content, e);
    }
  }

  private static InputException damaged(FileBytes content, Exception fault) {
    return fault instanceof InputException known
        ? known
        : content.error("is a damaged workbook; save it again");
  }

  private List<Sheet> chosen() {
    String wanted = content.source().worksheet();
    List<Sheet> sheets = new ArrayList<>();
    for (org.dhatim.fastexcel.reader.Sheet each : book.getSheets().toList()) {
      if (wanted.isEmpty()
          ? each.getVisibility() == SheetVisibility.VISIBLE
          : each.getName().equalsIgnoreCase(wanted)) {
        String source = content.source() + (wanted.isEmpty() ? "#" + each.getName() : "");
        sheets.add(
            new Sheet(source, Sheet.CELLS, Row.NONE, new RewindableCursor<>(rows(each))::pass));
      }
    }
    if (sheets.isEmpty()) {
      throw new InputException(
          content.place(),
          Names.unknown(
              "worksheet", wanted, book.getSheets().map(each -> each.getName()).toList()));
    }
    return sheets;
  }

  private Cursor<Row> rows(org.dhatim.fastexcel.reader.Sheet sheet) {
    Iterator<org.dhatim.fastexcel.reader.Row> rows;
    try {
      rows = sheet.openStream().iterator();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Cursor<>() {
      private boolean ended;

      @Override
      public @Nullable Row next() {
        try {
          ended = ended || !rows.hasNext();
          if (ended) {
            return null;
          }
          org.dhatim.fastexcel.reader.Row row = rows.next();
          List<String> cells = new ArrayList<>();
          row.forEach(cell -> cells.add(text(cell)));
          return Row.trimmed(row.getRowNum(), cells);
        } catch (RuntimeException e) {
          throw damaged(content, e);
        }
      }
    };
  }

  private String text(@Nullable Cell cell) {
    if (cell == null || cell.getValue() == null) {
      // A formula that was never calculated must not pass for an empty row.
      return cell == null || cell.getType() == CellType.EMPTY
          ? ""
          : cell.getFormula() == null ? "#N/A" : "=" + cell.getFormula();
    }
    if (!(cell.getValue() instanceof BigDecimal number)) {
      return cell.getValue().toString().replace('\u00A0', ' ').strip();
    }
    double x = Double.parseDouble(number.toString());
    Shown shown = x < 0 || x > 1e6 ? Shown.NUMBER : shown(cell);
    if (shown == Shown.NUMBER) {
      return Numbers.exact(x);
    } else if (shown == Shown.DATE || x > 20_000) {
      // A count of days since 1900 is good to a microsecond at best.
      LocalDateTime epoch =
          book.isDate1904()
              ? LocalDateTime.of(1904, 1, 1, 0, 0)
              : LocalDateTime.of(1899, 12, 30, 0, 0);
      return epoch
          .plus(Duration.ofMillis(Math.round(x * 86_400e3)))
          .toString()
          .replaceFirst("T00:00$", "");
    }
    long micros = Math.round(x * 86_400e6);
    long seconds = micros / 1_000_000;
    return String.format(
            Locale.ROOT,
            "%02d:%02d:%02d.%06d",
            seconds / 3600,
            seconds / 60 % 60,
            seconds % 60,
            micros % 1_000_000)
        .replace(".000000", "");
  }

  private Shown shown(Cell cell) {
    int id = cell.getDataFormatId() == null ? 0 : cell.getDataFormatId();
    if ((id >= 14 && id <= 22) || (id >= 45 && id <= 47)) {
      return id <= 17 || id == 22 ? Shown.DATE : Shown.TIME;
    }
    return formats.computeIfAbsent(
        cell.getDataFormatString() == null ? "" : cell.getDataFormatString(),
        format -> {
          String letters = LITERAL.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
          return letters.contains("y")
              ? Shown.DATE
              : letters.matches(".*[dhms].*") ? Shown.TIME : Shown.NUMBER;
        });
  }
}
