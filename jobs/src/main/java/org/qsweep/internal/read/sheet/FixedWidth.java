package org.qsweep.internal.read.sheet;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Rows whose cells stand in columns of fixed widths, and so may be blank or hold spaces. */
record FixedWidth(int[] bounds) implements Cursor.Parser<String> {
  /** The dashes below a header, a run for each column. */
  private static final Pattern RULER = Pattern.compile(" *-{2,}( +-{2,})+ *");

  /**
   * The index at which each column starts, or none if the lines are no such table. A ruler shows
   * the columns. So does a header that is aligned with rows whose words, {@code spaced}, do not
   * match it.
   */
  static int[] bounds(List<String> lines, List<Row> spaced) {
    List<String> ruler = lines.stream().skip(1).filter(RULER.asMatchPredicate()).limit(1).toList();
    BitSet filled = new BitSet();
    for (String line : ruler.isEmpty() ? lines : ruler) {
      IntStream.range(0, line.length()).filter(i -> line.charAt(i) > ' ').forEach(filled::set);
    }
    int[] starts = filled.stream().filter(i -> i == 0 || !filled.get(i - 1)).toArray();
    boolean aligned =
        starts.length > 1
            && cells(lines.get(0), starts).equals(spaced.get(0).cells())
            && spaced.stream().anyMatch(row -> row.width() != starts.length)
            && spaced.stream().skip(1).anyMatch(row -> row.width() <= starts.length)
            && lines.stream().anyMatch(line -> line.contains("  "))
            && lines.stream().noneMatch(line -> line.contains("\t"));
    return aligned || !ruler.isEmpty() ? starts : new int[0];
  }

  @Override
  public Row parse(int number, String line) {
    if (line.isBlank() || RULER.matcher(line).matches()) {
      return Row.NONE;
    } else if (Spaced.isComment(line)) {
      return Row.omitted(number, LeftOut.Reason.COMMENT);
    }
    List<String> cells = cells(line, bounds);
    return cells.isEmpty()
        ? Row.broken(number, "this line does not keep to the widths of the columns")
        : new Row(number, cells);
  }

  /** None if a word lies in two columns. */
  private static List<String> cells(String line, int[] bounds) {
    List<String> cells = new ArrayList<>();
    for (int c = 1, from = 0; c <= bounds.length; c++) {
      int end = c == bounds.length ? line.length() : Math.min(line.length(), bounds[c]);
      if (end < line.length() && line.charAt(end - 1) > ' ' && line.charAt(end) > ' ') {
        return List.of();
      }
      cells.add(line.substring(from, end).strip());
      from = end;
    }
    return cells;
  }
}
