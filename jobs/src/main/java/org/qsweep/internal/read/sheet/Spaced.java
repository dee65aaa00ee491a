package org.qsweep.internal.read.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.qsweep.internal.read.cell.Unit;

/**
 * Rows whose cells are parted by runs of spaces. Quotation marks and brackets hold a cell together.
 * So are a number and its unit one cell, and a date and its time.
 */
record Spaced(boolean joinsDates) implements Cursor.Parser<String> {
  /** A header that gives the date and the time a column each. */
  private static final Pattern DATE_AND_TIME = Pattern.compile("(?i)\\b(date|day)\\s+time\\b");

  /** How to read a text that starts with these lines: by its spaces, or else by fixed widths. */
  static Cursor.Parser<String> parser(List<String> first) {
    Spaced spaced = new Spaced(first.stream().noneMatch(DATE_AND_TIME.asPredicate()));
    List<String> table = first.stream().filter(line -> !isComment(line)).toList();
    int[] bounds =
        FixedWidth.bounds(table, table.stream().map(line -> spaced.parse(0, line)).toList());
    return bounds.length > 0 ? new FixedWidth(bounds) : spaced;
  }

  /** A semicolon starts a comment, unless semicolons separate the cells. */
  static boolean isComment(String line) {
    return line.startsWith(";") && !Row.isBare(line);
  }

  @Override
  public Row parse(int number, String line) {
    if (isComment(line)) {
      return Row.omitted(number, LeftOut.Reason.COMMENT);
    }
    List<String> cells = new ArrayList<>();
    for (int from = 0; from < line.length(); from++) {
      if (line.charAt(from) > ' ') {
        int end = end(line, from);
        boolean quoted = end > from + 1 && line.charAt(from) == '"' && line.charAt(end - 1) == '"';
        String word =
            quoted ? line.substring(from + 1, end - 1).strip() : line.substring(from, end);
        int last = cells.size() - 1;
        if (last >= 0
            && ((last == 0 && cells.get(0).equals("#")) || continues(cells.get(last), word))) {
          cells.set(last, cells.get(last) + " " + word);
        } else {
          cells.add(word);
        }
        from = end;
      }
    }
    return new Row(number, cells);
  }

  private static int end(String line, int from) {
    int end = from;
    if (line.charAt(from) == '"') {
      do {
        end = line.indexOf('"', end + 1);
      } while (end > 0 && line.charAt(end - 1) == '\\');
      end = Math.max(from, end);
    }
    boolean bracketed = line.charAt(from) == '[' || line.charAt(from) == '{';
    for (int depth = 0; end < line.length() && (depth > 0 || line.charAt(end) > ' '); end++) {
      if (bracketed) {
        char c = line.charAt(end);
        depth += c == '[' || c == '{' ? 1 : c == ']' || c == '}' ? -1 : 0;
      }
    }
    return end;
  }

  private boolean continues(String cell, String word) {
    if (cell.isEmpty()
        || word.isEmpty()
        || !Character.isDigit(cell.charAt(0))
        || !Character.isDigit(cell.charAt(cell.length() - 1))) {
      return false;
    } else if (cell.indexOf(':') >= 0) {
      return word.equalsIgnoreCase("am") || word.equalsIgnoreCase("pm");
    } else if (!Character.isDigit(word.charAt(0))) {
      // A lone d or m is more often a label.
      Unit unit = Unit.named(word);
      return unit != null && (word.length() > 1 || unit == Unit.S || unit == Unit.H);
    }
    return joinsDates
        && word.indexOf(':') > 0
        && cell.chars().filter(c -> "./-".indexOf(c) >= 0).count() == 2;
  }
}
