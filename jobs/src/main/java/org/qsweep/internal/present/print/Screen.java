package org.qsweep.internal.present.print;

import java.util.ArrayList;
import java.util.List;

/** Fits tables into so many lines of a terminal, and says how to get what it leaves out. */
public final class Screen {
  /** A table is cut only if so many of its rows can stay. */
  private static final int LEAST_ROWS = 6;

  /** So many of the tables that are left out still get their caption. */
  private static final int MOST_CAPTIONS = 8;

  private Screen() {}

  /** The tables, each followed by a blank line, in about so many lines. */
  public static String fit(List<TextTable> tables, int lines, String command) {
    if (fits(tables, lines)) {
      return whole(tables);
    }
    StringBuilder text = new StringBuilder();
    int shown = 0;
    for (TextTable table : tables) {
      long room =
          lines - text.toString().lines().count() - Math.min(MOST_CAPTIONS, tables.size() - shown);
      long excess = Markup.TEXT.all(List.of(table)).lines().count() + 1 - room;
      if (excess > 0 && shown > 0) {
        break;
      }
      text.append(Markup.TEXT.all(List.of(excess > 0 ? cut(table, (int) excess) : table)))
          .append('\n');
      shown++;
    }
    List<TextTable> rest = tables.subList(shown, tables.size());
    rest.stream().limit(MOST_CAPTIONS).forEach(table -> text.append(table.caption()).append('\n'));
    return text
        + (rest.isEmpty() ? "For all the rows" : "For " + Amounts.of(rest.size(), "more table"))
        + (": " + command + "\n\n");
  }

  /** Whether {@link #fit} would leave nothing out. */
  public static boolean fits(List<TextTable> tables, int lines) {
    return whole(tables).lines().count() <= lines;
  }

  private static String whole(List<TextTable> tables) {
    return tables.isEmpty() ? "" : Markup.TEXT.all(tables) + "\n";
  }

  private static TextTable cut(TextTable table, int excess) {
    int rows = table.rows().size() - 1;
    int kept = Math.max(LEAST_ROWS, rows - excess - 1);
    if (kept >= rows) {
      return table;
    }
    List<String> notes = new ArrayList<>(table.notes());
    notes.add(0, "These are the first " + kept + " of " + Amounts.of(rows, "row") + ".");
    return new TextTable(table.caption(), table.rows().subList(0, kept + 1), table.keys(), notes);
  }
}
