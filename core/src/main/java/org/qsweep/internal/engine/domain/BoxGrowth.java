package org.qsweep.internal.engine.domain;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Grows a box from one point until each side meets the grid's edge or a point that is not valid.
 */
final class BoxGrowth {
  /**
   * A first step is one in so many of its axis. With single ranks, a box among sampled points would
   * stay thin, and slip between them along the axis with fewest values.
   */
  private static final int FIRST_STEPS = 64;

  private final int[] min;
  private final int[] max;
  private final int[] sizes;
  private final PointTree blockers;

  BoxGrowth(int[] start, int[] sizes, PointTree blockers) {
    this.min = start.clone();
    this.max = start.clone();
    this.sizes = sizes;
    this.blockers = blockers;
  }

  /** Grows along one axis first, unless that is -1, and then on all sides in turn. */
  void grow(int firstAxis) {
    if (firstAxis >= 0) {
      growSides(2 * firstAxis, 2 * firstAxis + 2);
    }
    growSides(0, 2 * sizes.length);
  }

  /** A side's step doubles until it is first blocked, then halves down to nothing. */
  private void growSides(int from, int to) {
    int[] steps = new int[to];
    Arrays.setAll(steps, side -> Math.max(1, sizes[side / 2] / FIRST_STEPS));
    boolean[] blocked = new boolean[to];
    for (boolean open = true; open; ) {
      open = false;
      for (int side = from; side < to; side++) {
        if (steps[side] == 0) {
          continue;
        }
        open = true;
        if (!extend(side / 2, side % 2 == 1, steps[side])) {
          blocked[side] = true;
          steps[side] /= 2;
        } else if (!blocked[side] && steps[side] < 1 << 29) {
          steps[side] *= 2;
        }
      }
    }
  }

  private boolean extend(int axis, boolean up, int step) {
    int low = min[axis];
    int high = max[axis];
    if (up ? step >= sizes[axis] - high : step > low) {
      return false;
    }
    min[axis] = up ? high + 1 : low - step;
    max[axis] = up ? high + step : low - 1;
    boolean free = !blockers.hasAny(min, max);
    min[axis] = free && !up ? low - step : low;
    max[axis] = free && up ? high + step : high;
    return free;
  }

  int[] min() {
    return min;
  }

  int[] max() {
    return max;
  }

  /** The box; if tight, cut back to the valid points that it holds. */
  Box toBox(PointTree valid, boolean tight) {
    return tight ? valid.hull(min, max) : new Box(min, max, valid.count(min, max, false));
  }

  /** The box in a grid without holes, where each of its places holds a valid point. */
  Box toFullBox() {
    return new Box(
        min,
        max,
        IntStream.range(0, min.length).map(a -> max[a] - min[a] + 1).reduce(1, (a, b) -> a * b));
  }
}
