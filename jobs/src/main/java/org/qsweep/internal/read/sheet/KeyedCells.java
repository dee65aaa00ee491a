package org.qsweep.internal.read.sheet;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Reads cells like {@code rt=0.1} or {@code msg="two words"} into a column for each key, wherever
 * they stand in their line. The other cells fill the columns that have no name, in their order.
 */
public final class KeyedCells {
  private static final Pattern KEY = Pattern.compile("[\\p{L}_@][\\p{L}\\d_.-]*=");

  /** The key of a plain cell is empty. */
  private record Cell(String key, String value) {}

  /** For each column its key, or an empty text. */
  private final List<String> keys = new ArrayList<>();

  private KeyedCells(List<Row> head) {
    Row fullest = Collections.max(head, Comparator.comparingLong(row -> count(List.of(row))));
    split(fullest).forEach(cell -> keys.add(keys.contains(cell.key()) ? "" : cell.key()));
    head.stream()
        .flatMap(row -> split(row).stream())
        .map(Cell::key)
        .filter(key -> !key.isEmpty() && !keys.contains(key))
        .forEach(keys::add);
  }

  /** The table of a text under the delimiter that shows most keys, if any does. */
  public static Optional<Sheet> of(Sheets sheets) {
    if (!sheets.start().contains("=")) {
      return Optional.empty();
    }
    Sheet plain =
        Collections.max(sheets.all(), Comparator.comparingLong(each -> count(each.head())));
    if (plain.delimiter() == Sheet.CELLS || count(plain.head()) == 0) {
      return Optional.empty();
    }
    KeyedCells cells =
        new KeyedCells(plain.head().stream().filter(row -> !row.isMarked()).toList());
    return Optional.of(
        plain.rearranged(new Row(0, cells.keys), (number, row) -> cells.arranged(row)));
  }

  private static long count(List<Row> rows) {
    return rows.stream()
        .filter(row -> !row.isMarked())
        .flatMap(row -> row.cells().stream())
        .filter(cell -> KEY.matcher(cell).lookingAt())
        .count();
  }

  private static List<Cell> split(Row row) {
    List<Cell> cells = new ArrayList<>();
    for (int c = 0; c < row.width(); c++) {
      int equals = KEY.matcher(row.cell(c)).lookingAt() ? row.cell(c).indexOf('=') : -1;
      String key = row.cell(c).substring(0, Math.max(0, equals));
      String value = row.cell(c).substring(equals + 1);
      if (equals > 0 && value.startsWith("\"")) {
        while (value.lastIndexOf('"') == 0 && c + 1 < row.width()) {
          value += " " + row.cell(++c);
        }
        // A quotation that was cut keeps its mark, and so is not read as a number.
        value = value.lastIndexOf('"') == 0 ? value : value.substring(1, value.lastIndexOf('"'));
      }
      boolean listed = equals > 0 && (value.endsWith(",") || value.endsWith(";"));
      cells.add(new Cell(key, listed ? value.substring(0, value.length() - 1) : value));
    }
    return cells;
  }

  /** A row with more or fewer plain cells than there are columns for them gets one cell more. */
  private Row arranged(Row row) {
    if (row.isMarked() || row.width() == 0) {
      return row.isMarked() ? Row.omitted(row.line(), LeftOut.Reason.COMMENT) : row;
    }
    Map<String, String> values = new HashMap<>();
    Deque<String> plain = new ArrayDeque<>();
    for (Cell cell : split(row)) {
      if (cell.key().isEmpty() || values.putIfAbsent(cell.key(), cell.value()) != null) {
        plain.add(cell.value());
      }
    }
    boolean ragged = plain.size() != Collections.frequency(keys, "");
    List<String> cells = new ArrayList<>();
    for (String key : keys) {
      cells.add(key.isEmpty() && !plain.isEmpty() ? plain.pop() : values.getOrDefault(key, ""));
    }
    cells.addAll(ragged ? List.of("…") : List.of());
    return new Row(row.line(), cells);
  }
}
