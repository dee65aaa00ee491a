package org.qsweep.internal.present.answer;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.qsweep.internal.present.print.TextTable;

/** A table of limits or boxes, and where in the grid each of them lies. */
public record LocatedTable(TextTable exhibit, List<Spot> spots) {
  /** In place of a column. */
  public static final int WHOLE_ROW = -1;

  /**
   * One limit or box.
   *
   * @param row its row in the table, of which the header is 0
   * @param ranks gives the values that it holds on an axis. With no points, those of its group
   */
  public record Spot(
      int row, int column, Verdicts.Judged check, int points, IntFunction<BitSet> ranks) {}

  /** A caption with no table. */
  static LocatedTable saying(String caption) {
    return new LocatedTable(new TextTable(caption, List.of(), 0, List.of()), List.of());
  }

  static List<TextTable> exhibits(List<LocatedTable> tables) {
    return tables.stream().map(LocatedTable::exhibit).toList();
  }
}
