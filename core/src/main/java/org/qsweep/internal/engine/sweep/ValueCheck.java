package org.qsweep.internal.engine.sweep;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.qsweep.input.InputException;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.formula.Formulas;
import org.qsweep.internal.engine.grid.Grid;
import org.qsweep.internal.engine.grid.GridSample;
import org.qsweep.internal.engine.verdict.Criteria;

/**
 * Refuses a spec with a value that can never be right, without visiting every point: each value of
 * each axis is tried once, beside values of the other axes that are not at odds with one another.
 */
final class ValueCheck {
  /** The values of all ranges that are tried, about. A range is monotone, so its ends tell most. */
  private static final int RANGE_VALUES = 4000;

  /** Of a longer list, only the ends are tried too. */
  private static final int MOST_LISTED = 100_000;

  private static final int STARTS = 64;

  private final Sweep sweep;
  private final Set<String> nodes = new LinkedHashSet<>();
  private int periods;
  private boolean anyBuilt;

  private ValueCheck(Sweep sweep) {
    this.sweep = sweep;
  }

  static void run(Sweep sweep) {
    ValueCheck check = new ValueCheck(sweep);
    Grid grid = sweep.grid();
    List<int[]> starts = new ArrayList<>(GridSample.of(grid, STARTS).points());
    if (starts.isEmpty()) {
      throw sweep
          .spec()
          .document()
          .get("where")
          .error("this condition is false at every point of the grid");
    }
    starts.addAll(0, grid.isSmall() ? List.<int[]>of(grid.ranks(0)) : List.of());
    int[] start = starts.stream().filter(check::builds).findFirst().orElse(starts.get(0));
    int ends = RANGE_VALUES / 2 / Math.max(1, start.length);
    for (int a = 0; a < start.length; a++) {
      int size = grid.coarseSize(a);
      boolean skips = size > (grid.axes().get(a).isRange() ? 2 * ends + 1 : MOST_LISTED);
      int[] ranks = start.clone();
      for (int i = 0; i < size; i = i == ends && skips ? size - ends : i + 1) {
        ranks[a] = i * grid.stride(a);
        check.builds(ranks);
      }
    }
    if (check.anyBuilt) {
      Value document = sweep.spec().document();
      document.find("criteria").ifPresent(list -> check.checkScopes(list.items()));
      Criteria.checkNodes(Formulas.entries(document), check.nodes);
      Sweep.section(document, "simulation")
          .find("precision")
          .filter(Value::isMap)
          .ifPresent(map -> check.checkScopes(List.of(map)));
    }
  }

  private void checkScopes(List<Value> maps) {
    Criteria.checkNodes(maps, nodes);
    Criteria.checkPeriods(maps, periods);
  }

  private boolean builds(int[] ranks) {
    if (!sweep.grid().keeps(ranks)) {
      return false;
    }
    try {
      Object system = sweep.points().system(ranks);
      nodes.addAll(sweep.model().nodes(system));
      periods = Math.max(periods, sweep.model().periods(system).size());
      anyBuilt = true;
      return true;
    } catch (InputException e) {
      if (!e.isClash()) {
        throw e;
      }
      return false;
    } catch (RuntimeException e) {
      return false; // The point will be reported as unstable or failed.
    }
  }
}
