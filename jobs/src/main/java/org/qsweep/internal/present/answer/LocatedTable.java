package org.qsweep.internal.present.answer;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.qsweep.internal.engine.domain.AxisValues;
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

  /** This table, with its spots moved from the axes of some points to those of fewer. */
  LocatedTable on(SweepTables own, SweepTables fewer) {
    if (!own.hasFresh()) {
      return this;
    }
    List<Spot> moved = new ArrayList<>();
    for (Spot spot : spots) {
      IntFunction<BitSet> ranks =
          axis -> {
            AxisValues from = own.axes().get(axis);
            AxisValues to = fewer.axes().get(axis);
            BitSet held = spot.ranks().apply(axis);
            BitSet kept = new BitSet();
            for (int rank = 0; rank < to.size(); rank++) {
              kept.set(rank, held.get(from.rank(to.isNumeric() ? to.number(rank) : to.text(rank))));
            }
            return kept;
          };
      moved.add(new Spot(spot.row(), spot.column(), spot.check(), spot.points(), ranks));
    }
    return new LocatedTable(exhibit, moved);
  }

  /** Whether it has limits or boxes, and all of them belong to such checks. */
  boolean isOnlyOf(Predicate<Verdicts.Judged> checks) {
    return !spots.isEmpty() && spots.stream().map(Spot::check).allMatch(checks);
  }

  /** A caption with no table. */
  static LocatedTable saying(String caption) {
    return new LocatedTable(new TextTable(caption, List.of(), 0, List.of()), List.of());
  }

  static List<TextTable> exhibits(List<LocatedTable> tables) {
    return tables.stream().map(LocatedTable::exhibit).toList();
  }
}
