package org.qsweep.internal.read.sample;

import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.qsweep.input.InputException;
import org.qsweep.internal.foundation.text.Names;
import org.qsweep.internal.read.cell.CellKind;
import org.qsweep.internal.read.sheet.Row;
import org.qsweep.internal.read.sheet.Sheet;

/**
 * Where a sheet's header and data are. Text above the first number is a title or a header; text
 * below it is an error.
 *
 * @param first the index of the first row of data in the sheet's head
 * @param settled whether the header is known, and not just the row above the data
 * @param position the index of the wanted column, if it is given by number; else -1
 */
record SheetLayout(Sheet sheet, Row header, int first, boolean settled, int position) {
  /** What is meant as a number, though it may be a wrong one, and so is never taken for a title. */
  private static final Pattern MEANT_AS_NUMBER =
      Pattern.compile(
          "(?i)(about|approx\\.?|ca\\.?|[~≈<>='$€£(])? ?[-+]?[.,]?\\p{Nd}[\\p{Nd}.,．]* ?[\\p{L}%)]{0,3}"
              + "|nan|n/?a|null|#[A-Z/0]+[!?]?");

  /** What a log has in place of a time. */
  private static final Pattern NO_TIME =
      Pattern.compile("(?i)-|none|missing|timed? ?out|err(or)?|fail(ed|ure)?|abort(ed)?|lost");

  private static final int LONGEST_PREAMBLE = 12;

  static SheetLayout of(Sheet sheet, ReadOptions reading) {
    List<Row> head = sheet.head();
    int position = ReadOptions.position(reading.column());
    if (sheet.keys().width() > 0 && !head.isEmpty()) {
      return new SheetLayout(sheet, sheet.keys(), 0, true, position);
    }
    int named = named(head, reading.column());
    int first = firstData(head, named + 1);
    if (first == head.size()) {
      throw sheet.noTable("there is no number, time or date in this file");
    }
    Row header = named >= 0 ? head.get(named) : above(sheet, first, position);
    return new SheetLayout(sheet, header, first, named >= 0, position);
  }

  /** The index of the header that the name of a column gives away, or -1. */
  private static int named(List<Row> head, String column) {
    int position = ReadOptions.position(column);
    if (position < 0) {
      return IntStream.range(0, column.isEmpty() ? 0 : head.size())
          .filter(r -> head.get(r).names().contains(Sheet.name(column)))
          .findFirst()
          .orElse(-1);
    }
    int first = firstData(head, 0);
    boolean open =
        first + 1 < head.size()
            && (first == 0 || head.get(first - 1).width() < Math.max(2, head.get(first).width()));
    return open && namesByNumber(head.get(first), head.subList(first + 1, head.size()), column)
        ? first
        : -1;
  }

  /**
   * Whether a row with numbers is a header, such as {@code run,2,1} or pandas' {@code 0,1,2}. It
   * takes two signs, since data may have a whole number or a gap in their first row too.
   */
  private static boolean namesByNumber(Row top, List<Row> below, String column) {
    boolean hasIt = top.cells().contains(column);
    if (hasIt && !isReadable(below, ReadOptions.position(column))) {
      return true;
    }
    int[] numbers =
        IntStream.range(0, top.width()).filter(c -> CellKind.canRead(top.cell(c))).toArray();
    if (numbers.length == 0
        || !IntStream.of(numbers).allMatch(c -> top.cell(c).matches("\\d{1,4}"))) {
      return false;
    }
    int start = Integer.parseInt(top.cell(numbers[0]));
    boolean counts =
        numbers.length > 1
            && IntStream.range(0, numbers.length)
                .allMatch(i -> Integer.parseInt(top.cell(numbers[i])) == start + i);
    boolean overDecimals =
        IntStream.of(numbers)
            .allMatch(c -> below.stream().noneMatch(row -> row.cell(c).matches("\\d+")));
    int[] words =
        IntStream.range(0, top.width())
            .filter(
                c -> top.cell(c).matches("\\p{L}\\D*") && CellKind.of(top.cell(c)) == CellKind.TEXT)
            .toArray();
    boolean hasName =
        IntStream.of(words)
            .anyMatch(c -> isReadable(below, c) || Sheet.isComment(top.names().get(c)));
    return (hasName && (hasIt || counts || overDecimals))
        || (words.length > 0 && hasIt && overDecimals && below.size() > 1)
        || (counts
            && start == 0
            && (top.cell(0).isEmpty() || (overDecimals && (hasIt || numbers.length > 2))));
  }

  static boolean isReadable(List<Row> rows, int column) {
    return rows.stream().anyMatch(row -> CellKind.canRead(row.cell(column)));
  }

  /** The rows below the first third, where a title may be. */
  static List<Row> lower(List<Row> rows) {
    return rows.subList(rows.size() / 3, rows.size());
  }

  static int firstData(List<Row> rows, int from) {
    int first = from;
    while (first < rows.size() && !isData(rows, first)) {
      first++;
    }
    // Details such as "rows,250" may stand above the header, if they are set apart from the table.
    int end = from > 0 ? 0 : Math.min(rows.size() - 1, first + LONGEST_PREAMBLE);
    for (int i = first + 1; i < end && isDetail(rows.get(i - 1)); i++) {
      Row above = rows.get(i - 1);
      Row below = rows.get(i + 1);
      if (!isData(rows, i)
          && !rows.get(i).isMarked()
          && isData(rows, i + 1)
          && rows.get(i).width() >= below.width()
          && (!isDetail(below)
              || above.line() + 1 < rows.get(i).line()
              || rows.get(first).width() < below.width())) {
        return i + 1;
      }
    }
    return first;
  }

  private static boolean isDetail(Row row) {
    return !row.cell(0).isEmpty() && Character.isLetter(row.cell(0).charAt(0));
  }

  /** A date or a time is in a title, unless the table has such cells in its column. */
  private static boolean isData(List<Row> rows, int index) {
    Row row = rows.get(index);
    for (int c = 0; c < row.width() && !row.isMarked(); c++) {
      int column = c;
      CellKind kind = CellKind.of(row.cell(c));
      if (kind == CellKind.NUMBER
          || kind == CellKind.DURATION
          || MEANT_AS_NUMBER.matcher(row.cell(c)).matches()) {
        return true;
      } else if (kind.isReadable()
          && ((kind == CellKind.CLOCK && row.width() == 1)
              || lower(rows).stream().anyMatch(each -> CellKind.of(each.cell(column)) == kind))
          && !isAboveHeader(rows, index)) {
        return true;
      }
    }
    return false;
  }

  /** A header has a name in each column, and is wider than a title. */
  private static boolean isAboveHeader(List<Row> rows, int index) {
    return index + 1 < rows.size()
        && rows.get(index + 1).width() > rows.get(index).width()
        && rows.get(index + 1).cells().stream()
            .allMatch(cell -> CellKind.of(cell) == CellKind.TEXT);
  }

  /** The row above the first number, unless it is narrower and so a title. */
  private static Row above(Sheet sheet, int first, int position) {
    if (first == 0) {
      return Row.NONE;
    }
    List<Row> head = sheet.head();
    int width = head.get(first).width();
    int at = first - 1;
    // A row whose last cells are blank may be left with a single one.
    while (at > 0 && width > 1 && head.get(at).width() == 1) {
      at--;
    }
    Row row = head.get(head.get(at).width() == width && !isData(head, at) ? at : first - 1);
    boolean fits =
        sheet.delimiter() == Sheet.SPACES
            ? row.width() == width
            : row.width() >= Math.min(2, width)
                && (row.width() > position || row.width() + 1 >= width);
    return fits ? row : Row.NONE;
  }

  /** The first rows of data. */
  List<Row> data() {
    return sheet.head().stream()
        .skip(first)
        .filter(row -> !row.isMarked() || sheet.keys().width() > 0)
        .toList();
  }

  /** With the rows above whose time is missing, which have no number but are no title either. */
  SheetLayout withBlanksIn(int column) {
    List<Row> head = sheet.head();
    int from = first;
    while (from > 1
        && !(settled && head.get(from - 1).equals(header))
        && lacksTime(head.get(from - 1), head.get(from - 2), column)) {
      from--;
    }
    return new SheetLayout(
        sheet, settled ? header : above(sheet, from, position), from, settled, position);
  }

  private static boolean lacksTime(Row row, Row above, int column) {
    return row.cell(column).isEmpty()
        ? row.width() > 1
        : above.width() >= row.width() && NO_TIME.matcher(row.cell(column)).matches();
  }

  /** As {@link #find}, but -1 if there is none. */
  int indexOf(String wanted) {
    int named = header.names().indexOf(Sheet.name(wanted));
    return named >= 0 || ReadOptions.position(wanted) >= width()
        ? named
        : ReadOptions.position(wanted);
  }

  /** The index of the column that has a name, or else is at a position. */
  int find(String wanted) {
    if (Collections.frequency(header.names(), Sheet.name(wanted)) > 1) {
      throw error("two columns are named '" + wanted + "'; give a position");
    } else if (indexOf(wanted) < 0) {
      List<String> known = header.cells().stream().filter(cell -> !cell.isEmpty()).toList();
      throw error(
          ReadOptions.position(wanted) < 0 && header.width() > 0
              ? Names.unknown("column", wanted, known)
              : "there is no column '" + wanted + "'; give a position from 1 to " + width());
    }
    return indexOf(wanted);
  }

  int width() {
    return Math.max(header.width(), data().stream().mapToInt(Row::width).max().orElse(0));
  }

  /** An error at the top of the table. */
  InputException error(String cause) {
    return sheet.error(header.width() > 0 ? header : sheet.head().get(first), cause);
  }
}
