package org.qsweep.internal.read.sheet;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Trimmed cells, with the line on which they end.
 *
 * @param omitted why the line has no cells to read, if it has none
 * @param fault what is wrong with a line that is {@link LeftOut.Reason#UNREADABLE}
 */
public record Row(int line, List<String> cells, LeftOut.@Nullable Reason omitted, String fault) {
  /** The header of a file that has none. */
  public static final Row NONE = new Row(0, List.of());

  Row(int line, List<String> cells) {
    this(line, cells, null, "");
  }

  static Row omitted(int line, LeftOut.Reason reason) {
    return new Row(line, List.of(), reason, "");
  }

  static Row broken(int line, String fault) {
    return new Row(line, List.of(), LeftOut.Reason.UNREADABLE, fault);
  }

  /** Drops the empty cells at the end. A single column may still have rows of bare delimiters. */
  static Row trimmed(int line, List<String> cells) {
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells.size() == 1 && isBare(cells.get(0)) ? NONE : new Row(line, cells);
  }

  static boolean isBare(String text) {
    return (text.startsWith(",") || text.startsWith(";")) && text.matches("[,;]+");
  }

  public int width() {
    return cells.size();
  }

  public String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  public List<String> names() {
    return cells.stream().map(Sheet::name).toList();
  }

  /** Whether it starts like a remark. {@code #N/A} does not. */
  public boolean isMarked() {
    String first = cell(0);
    return first.startsWith("#") && (first.length() == 1 || " #".indexOf(first.charAt(1)) >= 0);
  }
}
