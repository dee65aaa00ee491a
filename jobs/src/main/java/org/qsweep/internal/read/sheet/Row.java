package org.qsweep.internal.read.sheet;

import java.util.List;

/** Trimmed cells, of which the last is not empty, with the line on which they end. */
public record Row(int line, List<String> cells) {
  /** The header of a file that has none. */
  public static final Row NONE = new Row(0, List.of());

  /** Drops the empty cells at the end. A single column may still have rows of bare delimiters. */
  static Row trimmed(int line, List<String> cells) {
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    String only = cells.size() == 1 ? cells.get(0) : "";
    boolean bare = (only.startsWith(",") || only.startsWith(";")) && only.matches("[,;]+");
    return bare ? NONE : new Row(line, cells);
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
