package org.qsweep.internal.read.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Scanner;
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

  private static final DateTimeFormatter MINUTES = DateTimeFormatter.ofPattern(":mm:ss.SSSSSS");
  private static final String SAVE_AS =
      "save it from a spreadsheet as an ordinary Excel Workbook (.xlsx), or as CSV";

  /** A workbook holds dates and times as days, and only their format tells them from numbers. */
  private enum Shown {
    NUMBER,
    TIME,
    DATE
  }

  /** The built-in formats of dates and times in ECMA-376, with its East Asian and Thai ones. */
  private static final String DATE_IDS = "1[4-7]|22|2[7-9]|3[016]|5[0-8]|7[1-47]|81";

  private static final String TIME_IDS = "1[89]|2[01]|3[2-5]|4[5-7]|7[5689]|80";

  private final FileBytes content;
  private final byte[] bytes;
  private final ReadableWorkbook book;
  private final Map<String, Shown> formats = new HashMap<>();
  private final Map<String, Boolean> filtered = new HashMap<>();

  private WorkbookReader(FileBytes content) throws IOException {
    this.content = content;
    this.bytes = content.bytes().readAllBytes();
    if (tag("xl/workbook\\d*\\.xml", ".").isEmpty()) {
      throw content.error(
          "is a zip archive or a spreadsheet other than .xlsx; unpack it, or save it as .xlsx or CSV");
    } else if (!tag("xl/workbook\\d*\\.xml", "purl\\.oclc\\.org").isEmpty()) {
      throw content.error("is a Strict Open XML workbook; " + SAVE_AS);
    }
    boolean styled = !tag("\\[Content_Types]\\.xml", "\\.styles\\+xml").isEmpty();
    this.book =
        new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(styled, true));
  }

  /** The first XML tag that has a pattern, in the part whose name matches; or an empty text. */
  private String tag(String partName, String pattern) {
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get()) {
      List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
      content.checkSize(parts.stream().mapToLong(ZipArchiveEntry::getSize).sum(), true);
      for (ZipArchiveEntry part : parts) {
        if (part.getName().matches("(?i)/?" + partName)) {
          try (Scanner xml = new Scanner(zip.getInputStream(part), UTF_8).useDelimiter("<")) {
            return xml.tokens()
                .filter(Pattern.compile(pattern).asPredicate())
                .findFirst()
                .orElse("");
          }
        }
      }
      return "";
    } catch (IOException e) {
      throw damaged(content, e);
    }
  }

  /** Whether a worksheet has a filter. Without one, its hidden rows are only folded away. */
  private boolean hasFilter(String sheetId) {
    String relation =
        tag("xl/_rels/workbook\\d*\\.xml\\.rels", "Id=." + Pattern.quote(sheetId) + "['\"]");
    String part = relation.replaceFirst("(?s).*Target=.(/xl/)?([^'\"]*).*", "$2");
    return !tag("xl/" + Pattern.quote(part), "^(\\w+:)?(autoFilter|tablePart )|filterMode=.[1t]")
        .isEmpty();
  }

  /** The worksheet that the file's name picks, or else the visible ones. */
  static List<Sheet> sheets(FileBytes content) {
    try {
      return new WorkbookReader(content).chosen();
    } catch (IOException | RuntimeException e) {
      throw damaged(content, e);
    }
  }

  private static InputException damaged(FileBytes content, Exception fault) {
    if (String.valueOf(fault.getMessage()).endsWith("cell type : d")) {
      return content.error("stores its dates as ISO 8601 text; " + SAVE_AS);
    }
    return fault instanceof InputException known
        ? known
        : content.error("is a damaged workbook; save it again");
  }

  private List<Sheet> chosen() throws IOException {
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

  private Cursor<Row> rows(org.dhatim.fastexcel.reader.Sheet sheet) throws IOException {
    Iterator<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream().iterator();
    return () -> {
      try {
        return rows.hasNext() ? row(rows.next(), sheet.getId()) : null;
      } catch (RuntimeException e) {
        throw damaged(content, e);
      }
    };
  }

  private Row row(org.dhatim.fastexcel.reader.Row row, String sheetId) {
    if (row.isHidden() && filtered.computeIfAbsent(sheetId, this::hasFilter)) {
      return Row.omitted(row.getRowNum(), LeftOut.Reason.HIDDEN);
    }
    List<String> cells = new ArrayList<>();
    row.forEach(cell -> cells.add(text(cell)));
    return Row.trimmed(row.getRowNum(), cells);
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
    Shown shown =
        x < 0 || x > 1e6
            ? Shown.NUMBER
            : formats.computeIfAbsent(
                String.valueOf(cell.getDataFormatId()),
                id -> shown(id, cell.getDataFormatString()));
    if (shown == Shown.NUMBER) {
      return Numbers.exact(x);
    } else if ((shown == Shown.DATE && x >= 1) || x > 20_000) {
      // A count of days since 1900 is good to a microsecond at best.
      LocalDate epoch = book.isDate1904() ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
      Duration since = Duration.ofMillis(Math.round(x * 86_400e3));
      return epoch.atStartOfDay().plus(since).toString().replaceFirst("T00:00$", "");
    }
    Duration time = Duration.of(Math.round(x * 86_400e6), ChronoUnit.MICROS);
    // The hours may be more than a day's.
    return String.format(Locale.ROOT, "%02d", time.toHours())
        + LocalTime.MIDNIGHT.plus(time).format(MINUTES).replace(".000000", "");
  }

  private static Shown shown(String id, @Nullable String format) {
    if (format == null || id.matches("1[4-9]|2[0-2]|4[5-7]")) {
      return id.matches(DATE_IDS) ? Shown.DATE : id.matches(TIME_IDS) ? Shown.TIME : Shown.NUMBER;
    }
    String letters = LITERAL.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
    return letters.contains("y")
        ? Shown.DATE
        : letters.matches(".*[dhms].*") ? Shown.TIME : Shown.NUMBER;
  }
}
