package org.qsweep.internal.engine.domain;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the largest boxes that start at the origin and hold no blocker, by their far corners. It
 * starts from the whole grid, and each blocker cuts every box that holds it once along each axis.
 */
final class MaximalBoxes {
  /** Scattered points on many axes have far more corners; then the fullest are followed. */
  private static final int MOST = 10_000;

  private MaximalBoxes() {}

  static List<int[]> of(int[] top, PointTree blockers, PointTree valid) {
    int[] origin = new int[top.length];
    List<int[]> clear = new ArrayList<>();
    List<int[]> open = new ArrayList<>(List.<int[]>of(top));
    while (!open.isEmpty()) {
      int[] last = open.get(open.size() - 1);
      if (!blockers.hasAny(origin, last)) {
        clear.add(open.remove(open.size() - 1));
        continue;
      }
      cut(open, clear, leastBlocker(last, blockers));
      if (open.size() > 2 * MOST) {
        IdentityHashMap<int[], Integer> counts = new IdentityHashMap<>();
        open.forEach(corner -> counts.put(corner, valid.count(origin, corner, false)));
        open.sort(Comparator.comparingInt(corner -> requireNonNull(counts.get(corner))));
        open.subList(0, MOST).clear();
      }
    }
    return clear;
  }

  /** A blocker in a box, below which there is no other. */
  private static int[] leastBlocker(int[] corner, PointTree blockers) {
    int[] origin = new int[corner.length];
    int[] least = corner.clone();
    for (int a = 0; a < least.length; a++) {
      for (int step = Integer.highestOneBit(least[a]); step > 0; step /= 2) {
        least[a] -= step;
        if (least[a] < 0 || !blockers.hasAny(origin, least)) {
          least[a] += step;
        }
      }
    }
    return least;
  }

  private static void cut(List<int[]> open, List<int[]> clear, int[] blocker) {
    List<int[]> hit = new ArrayList<>();
    open.removeIf(corner -> holds(corner, blocker) && hit.add(corner));
    List<int[]> made = new ArrayList<>();
    for (int a = 0; a < blocker.length; a++) {
      int axis = a;
      if (blocker[a] == 0) {
        continue;
      }
      // Only a box that ends just where the new ones do can hold one of them.
      List<int[]> rivals =
          Stream.concat(open.stream(), clear.stream())
              .filter(corner -> corner[axis] == blocker[axis] - 1)
              .collect(Collectors.toCollection(ArrayList::new));
      List<int[]> pieces =
          hit.stream().map(int[]::clone).collect(Collectors.toCollection(ArrayList::new));
      pieces.forEach(piece -> piece[axis] = blocker[axis] - 1);
      pieces.sort((first, second) -> Arrays.compare(second, first));
      for (int[] piece : pieces) {
        if (rivals.stream().noneMatch(rival -> holds(rival, piece))) {
          rivals.add(piece);
          made.add(piece);
        }
      }
    }
    open.addAll(made);
  }

  private static boolean holds(int[] corner, int[] point) {
    for (int a = 0; a < corner.length; a++) {
      if (point[a] > corner[a]) {
        return false;
      }
    }
    return true;
  }
}
