package org.qsweep.internal.read.sheet;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rows of RFC 4180 with any delimiter. Spaces may stand before a cell's quotation marks and
 * text after them, which FastCSV 4.1 does not allow together, and a cut line costs only itself.
 */
final class Delimited implements Cursor<Row> {
  private static final int LONGEST_QUOTATION = 1 << 20;

  private final Cursor<String> lines;
  private final char delimiter;

  /** The further lines that a row's quotations took. They are read again if the row is broken. */
  private final List<String> taken = new ArrayList<>();

  private final Deque<String> again = new ArrayDeque<>();
  private String line = "";
  private int number;

  Delimited(Cursor<String> lines, char delimiter) {
    this.lines = lines;
    this.delimiter = delimiter;
  }

  @Override
  public @Nullable Row next() {
    if (!advance()) {
      return null;
    } else if (delimiter != ';' && Spaced.isComment(line)) {
      return Row.omitted(number, LeftOut.Reason.COMMENT);
    }
    taken.clear();
    List<String> cells = new ArrayList<>();
    for (int from = 0; from < line.length(); ) {
      while (delimiter != '\t'
          && from < line.length()
          && Character.isWhitespace(line.charAt(from))) {
        from++;
      }
      StringBuilder quoted = null;
      if (from < line.length() && line.charAt(from) == '"') {
        quoted = new StringBuilder();
        from = quotation(from + 1, quoted);
        if (from < 0) {
          for (int i = taken.size() - 1; i >= 0; i--, number--) {
            again.push(taken.get(i));
          }
          return Row.broken(number, "a quotation mark that opens here is never closed");
        }
      }
      int end = line.indexOf(delimiter, from);
      end = end < 0 ? line.length() : end;
      cells.add(
          (quoted == null ? line.substring(from, end) : quoted.append(line, from, end).toString())
              .strip());
      from = end + 1;
    }
    return Row.trimmed(number, cells);
  }

  private boolean advance() {
    String next = again.isEmpty() ? lines.next() : again.pop();
    line = next == null ? "" : next;
    number += next == null ? 0 : 1;
    return next != null;
  }

  /**
   * Copies up to the closing mark, on whatever line it is, and returns the index after it. Returns
   * -1 for a cut line: there is no such mark, or the next one opens a cell of a later line.
   */
  private int quotation(int start, StringBuilder text) {
    int opened = number;
    for (int from = start; ; ) {
      int mark = line.indexOf('"', from);
      text.append(line, from, mark < 0 ? line.length() : mark);
      if (mark >= 0 && !line.startsWith("\"", mark + 1)) {
        String rest = number == opened ? "" : line.substring(mark + 1);
        return rest.isBlank() || rest.charAt(0) == delimiter || rest.strip().charAt(0) == delimiter
            ? mark + 1
            : -1;
      } else if (mark < 0 && (text.length() > LONGEST_QUOTATION || !advance())) {
        return -1;
      } else if (mark < 0) {
        taken.add(line);
      }
      text.append(mark < 0 ? '\n' : '"');
      from = mark < 0 ? 0 : mark + 2;
    }
  }
}
