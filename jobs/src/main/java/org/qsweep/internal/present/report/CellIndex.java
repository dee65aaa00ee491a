package org.qsweep.internal.present.report;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qsweep.internal.engine.grid.RankIndex;

/**
 * Finds the page's cell for a point. A cell is opened by the first point in it, which then stands
 * for it. The index travels to the executors, so it holds only numbers.
 */
final class CellIndex implements Serializable {
  /** The cell of a point that is not kept. */
  static final int NONE = -1;

  /**
   * An axis that varies, cut into runs.
   *
   * @param axis its index among all axes
   * @param places of each rank; empty if they are the ranks themselves
   */
  record Runs(int axis, int[] places, int step) implements Serializable {}

  private final List<Runs> axes;
  private final int limit;
  private final double keptShare;
  private final List<int[]> firsts = new ArrayList<>();
  private transient @Nullable RankIndex byRuns;

  // A point's rows follow each other, so the last look-up is kept.
  private final int[] places;
  private int cell = NONE;
  private boolean first;
  private boolean started;

  /** An index of at most {@code limit} cells, for which a share of the points is picked. */
  CellIndex(List<Runs> axes, int limit, double keptShare) {
    this.axes = axes;
    this.limit = limit;
    this.keptShare = keptShare;
    places = new int[axes.size()];
  }

  /** An index like this one with no cells, for a part of the points. */
  CellIndex empty() {
    return new CellIndex(axes, limit, keptShare);
  }

  /** Opens the cells that the following points have opened, where they are new. */
  void addAll(CellIndex next) {
    next.firsts.forEach(this::open);
  }

  /** The cell of a point with these ranks on all axes. */
  int of(int[] ranks) {
    boolean moved = !started;
    boolean left = !started;
    started = true;
    for (int a = 0; a < places.length; a++) {
      Runs axis = axes.get(a);
      int place =
          axis.places().length == 0 ? ranks[axis.axis()] : axis.places()[ranks[axis.axis()]];
      if (place != places[a]) {
        moved = true;
        left |= place / axis.step() != places[a] / axis.step();
        places[a] = place;
      }
    }
    if (left) {
      cell = open(places);
    }
    if (moved) {
      first = cell != NONE && Arrays.equals(places, firsts.get(cell));
    }
    return cell;
  }

  private int open(int[] point) {
    if (byRuns == null) {
      byRuns = new RankIndex(limit, known -> runs(firsts.get(known)));
      IntStream.range(0, firsts.size()).forEach(byRuns::add);
    }
    int found = byRuns.find(runs(point));
    if (found == NONE && (firsts.isEmpty() || (firsts.size() < limit && isKept(point)))) {
      found = firsts.size();
      firsts.add(point.clone());
      byRuns.add(found);
    }
    return found;
  }

  private int[] runs(int[] point) {
    int[] runs = new int[point.length];
    for (int a = 0; a < runs.length; a++) {
      runs[a] = point[a] / axes.get(a).step();
    }
    return runs;
  }

  /** A hash decides, since every k-th point of a Sobol sequence would fill only a part of it. */
  private boolean isKept(int[] point) {
    return keptShare == 1 || new SplittableRandom(Arrays.hashCode(point)).nextDouble() < keptShare;
  }

  /** Whether the last point was the one that stands for its cell. */
  boolean isFirst() {
    return first;
  }

  /** The places of each cell's first point. */
  List<int[]> firsts() {
    return firsts;
  }
}
