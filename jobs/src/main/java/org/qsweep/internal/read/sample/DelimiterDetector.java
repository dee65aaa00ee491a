package org.qsweep.internal.read.sample;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.qsweep.input.InputException;
import org.qsweep.internal.read.cell.CellKind;
import org.qsweep.internal.read.sheet.KeyedCells;
import org.qsweep.internal.read.sheet.Row;
import org.qsweep.internal.read.sheet.Sheet;
import org.qsweep.internal.read.sheet.Sheets;

/**
 * Decides what parts a file's cells, where a comma may be decimal and a space set off thousands.
 */
record DelimiterDetector(Sheets sheets, ReadOptions reading, int position) {
  /** This many rows that count up before a comma are numbered rows, not decimals. */
  private static final int COUNTED = 8;

  /** So many decimals have no first place of 0 by chance in under one file of 10,000. */
  private static final int MANY = 100;

  static Sheet choose(Sheets sheets, ReadOptions reading) {
    DelimiterDetector detector =
        new DelimiterDetector(sheets, reading, ReadOptions.position(reading.column()));
    return KeyedCells.of(sheets).filter(detector::needsKeys).orElseGet(detector::choose);
  }

  /** Cells like {@code rt=0.1} are read by their keys if one is named, or nothing else would do. */
  private boolean needsKeys(Sheet keyed) {
    Sheet plain = best(this::hasColumn);
    Set<String> names =
        plain.head().stream().flatMap(row -> row.names().stream()).collect(Collectors.toSet());
    List<Row> rows = SheetLayout.lower(plain.head());
    long readable =
        IntStream.range(0, rows.stream().mapToInt(Row::width).max().orElse(0))
            .filter(c -> (position < 0 || c == position) && SheetLayout.isReadable(rows, c))
            .count();
    boolean headless = SheetLayout.firstData(plain.head(), 0) == 0;
    return reading
            .columns()
            .map(Sheet::name)
            .anyMatch(name -> keyed.keys().names().contains(name) && !names.contains(name))
        || readable == 0
        || (readable > 1 && headless && reading.column().isEmpty() && !reading.isOfGaps());
  }

  private Sheet choose() {
    Sheet sheet = best(this::hasColumn);
    sheet = score(sheet) > 0 && hasColumn(sheet) ? sheet : best(each -> true);
    if (sheet.delimiter() != Sheet.NONE || score(sheet) == 0 || isNamed(sheet)) {
      return sheet;
    }
    for (Sheet parted : sheets.parted(Sheet.SPACES)) {
      if (isTable(parted) && mayBeColumns(parted)) {
        if (position >= 0) {
          return parted;
        }
        throw twoReadings(
            sheet,
            parted,
            "spaces as thousands separators; if it is one number, remove the spaces");
      }
    }
    // Without a header commas are decimal, unless the distribution or the cells hint at columns.
    for (Sheet parted : sheets.parted(',')) {
      if (isTable(parted)
          && SheetLayout.firstData(sheet.head(), 0) == 0
          && (position >= 0 || reading.isOfGaps() || areUnlikeDecimals(parted))) {
        if (position >= 0 && reading.isOfGaps()) {
          return parted;
        }
        throw twoReadings(
            sheet, parted, "a decimal comma; add a header with one name or two to show which");
      }
    }
    return sheet;
  }

  private boolean isNamed(Sheet sheet) {
    return position < 0 && !reading.column().isEmpty() && hasColumn(sheet);
  }

  private boolean hasColumn(Sheet sheet) {
    if (reading.column().isEmpty()) {
      return true;
    }
    String name = Sheet.name(reading.column());
    return sheet.keys().names().contains(name)
        || (position < 0
            ? sheet.head().stream().anyMatch(row -> row.names().contains(name))
            : SheetLayout.lower(sheet.head()).stream().anyMatch(row -> row.width() > position));
  }

  /** Spaces part the cells only where they do much better than any other delimiter. */
  private Sheet best(Predicate<Sheet> eligible) {
    Sheet other =
        sheets.best(
            each -> each.delimiter() != Sheet.SPACES && eligible.test(each) ? score(each) : 0);
    long rival = eligible.test(other) ? score(other) : 0;
    for (Sheet spaced : sheets.parted(Sheet.SPACES)) {
      long score = eligible.test(spaced) ? score(spaced) : 0;
      if (score > 2 * rival || (score > 0 && isTable(spaced) && !isReadable(other))) {
        return spaced;
      }
    }
    return other;
  }

  /** The rows that hold something readable, leaving out the first third, where a title may be. */
  private static long score(Sheet sheet) {
    if (sheet.delimiter() == Sheet.NONE && hasTwoColumns(sheet.head())) {
      return 0;
    }
    return SheetLayout.lower(sheet.head()).stream()
        .filter(row -> row.cells().stream().anyMatch(CellKind::canRead))
        .count();
  }

  private static List<Row> data(Sheet sheet) {
    List<Row> head = sheet.head();
    return head.stream()
        .skip(SheetLayout.firstData(head, 0))
        .filter(row -> !row.isMarked())
        .toList();
  }

  private static boolean isReadable(Sheet sheet) {
    return !data(sheet).isEmpty()
        && data(sheet).stream().allMatch(row -> row.cells().stream().allMatch(CellKind::canRead));
  }

  /** Whether it has the same two or more readable cells in each row. */
  private static boolean isTable(Sheet sheet) {
    List<Row> data = data(sheet);
    return isReadable(sheet)
        && data.stream().allMatch(row -> row.width() == Math.max(2, data.get(0).width()));
  }

  /** A header of one word, or a group such as {@code 050}, shows that spaces set off thousands. */
  private static boolean mayBeColumns(Sheet spaced) {
    int first = SheetLayout.firstData(spaced.head(), 0);
    return (first == 0
            || spaced.head().get(first - 1).width() > 1
            || spaced.head().get(first - 1).isMarked())
        && data(spaced).stream().noneMatch(row -> row.cell(1).matches("0\\d.*"));
  }

  /** One side of the commas is a status, or no fraction of many unlike numbers starts with 0. */
  private static boolean areUnlikeDecimals(Sheet parted) {
    List<Row> data = data(parted);
    List<SheetColumn> sides =
        List.of(
            SheetColumn.of(parted, 0, Row.NONE, data), SheetColumn.of(parted, 1, Row.NONE, data));
    return sides.get(1).cells().stream().noneMatch(cell -> cell.startsWith("0"))
        && (sides.stream().anyMatch(DelimiterDetector::isStatus)
            || (data.size() >= MANY
                && sides.stream().allMatch(side -> Set.copyOf(side.cells()).size() >= 10)));
  }

  private static boolean isStatus(SheetColumn side) {
    return side.look() == ColumnGuess.STATUS
        || (side.cells().size() > 2 && side.cells().stream().allMatch("200"::equals));
  }

  private InputException twoReadings(Sheet whole, Sheet parted, String mark) {
    Row row = data(parted).get(0);
    String distribution = reading.with(Map.of("column", reading.isOfGaps() ? 1 : row.width()));
    return whole.error(
        row,
        "'"
            + data(whole).get(0).cell(0)
            + "' may be "
            + row.width()
            + " columns, as in "
            + distribution
            + ", or one number with "
            + mark);
  }

  /** Whether the commas in these whole lines part cells, though they could be decimal. */
  private static boolean hasTwoColumns(List<Row> lines) {
    int first = SheetLayout.firstData(lines, 0);
    List<String> starts =
        lines.stream().skip(first).map(line -> line.cell(0).replaceFirst(",.*", ",")).toList();
    int base = starts.indexOf("0,") == 0 ? 0 : 1;
    boolean numbered =
        starts.size() >= COUNTED
            && IntStream.range(0, starts.size())
                .allMatch(r -> starts.get(r).equals((base + r) + ","));
    return numbered
        || (first > 0
            && !starts.isEmpty()
            && !lines.get(first - 1).isMarked()
            && lines.get(first - 1).cell(0).contains(",")
            && starts.stream().allMatch(start -> start.endsWith(",")));
  }
}
