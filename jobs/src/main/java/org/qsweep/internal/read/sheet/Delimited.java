package org.qsweep.internal.read.sheet;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qsweep.input.InputException;

/** The rows of RFC 4180 with any delimiter. Text may stand around a cell's quotation marks. */
final class Delimited implements Cursor<Row> {
  private static final int LONGEST_QUOTATION = 1 << 20;

  private final String source;
  private final Cursor<String> lines;
  private final char delimiter;
  private String line = "";
  private int number;

  Delimited(String source, Cursor<String> lines, char delimiter) {
    this.source = source;
    this.lines = lines;
    this.delimiter = delimiter;
  }

  @Override
  public @Nullable Row next() {
    if (!advance()) {
      return null;
    }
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
    String next = lines.next();
    line = next == null ? "" : next;
    number++;
    return next != null;
  }

  /** Copies up to the closing mark, on whatever line it is, and returns the index after it. */
  private int quotation(int start, StringBuilder text) {
    int opened = number;
    for (int from = start; ; ) {
      int mark = line.indexOf('"', from);
      text.append(line, from, mark < 0 ? line.length() : mark);
      if (mark >= 0 && !line.startsWith("\"", mark + 1)) {
        return mark + 1;
      } else if (mark < 0 && (text.length() > LONGEST_QUOTATION || !advance())) {
        throw new InputException(
            source + ":" + opened, "a quotation mark that opens here is never closed");
      }
      text.append(mark < 0 ? '\n' : '"');
      from = mark < 0 ? 0 : mark + 2;
    }
  }
}
