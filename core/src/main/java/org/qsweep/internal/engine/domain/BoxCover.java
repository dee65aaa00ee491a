package org.qsweep.internal.engine.domain;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds boxes that hold only valid points, cannot grow, and together cover every valid point. */
final class BoxCover {

  /** Up to this many valid points, several shapes are grown from each seed and the best is kept. */
  private static final int THOROUGH = 50_000;

  private BoxCover() {}

  /**
   * Covers the valid points. The box with most points comes first.
   *
   * @param ranks of each evaluated point: {@code ranks[axis][point]}
   * @param sizes the number of ranks on each axis
   * @param tight whether a box ends at its outermost points. A refined grid needs that, or thin
   *     boxes would slip far out between its coarse points.
   */
  static List<Box> of(int[][] ranks, int count, IntPredicate isValid, int[] sizes, boolean tight) {
    int[] members = IntStream.range(0, count).filter(isValid).toArray();
    PointTree valid = new PointTree(ranks, members);
    PointTree others =
        new PointTree(ranks, IntStream.range(0, count).filter(isValid.negate()).toArray());
    boolean full = IntStream.of(sizes).asDoubleStream().reduce(1, (a, b) -> a * b) == count;
    int shapes = members.length <= THOROUGH ? sizes.length : 0;
    List<Box> found = new ArrayList<>();
    for (int seed : members) {
      if (valid.isCovered(seed)) {
        continue;
      }
      int[] start = Stream.of(ranks).mapToInt(axis -> axis[seed]).toArray();
      BoxGrowth chosen = null;
      int bestGain = 0;
      for (int first = -1; first < shapes; first++) {
        BoxGrowth growth = new BoxGrowth(start, sizes, others);
        growth.grow(first);
        // Counting is most of the work, and a single shape needs no comparison.
        int gain = shapes == 0 ? 1 : valid.count(growth.min(), growth.max(), true);
        if (gain > bestGain) {
          bestGain = gain;
          chosen = growth;
        }
      }
      Box best =
          full ? requireNonNull(chosen).toFullBox() : requireNonNull(chosen).toBox(valid, tight);
      found.add(best);
      valid.cover(best);
    }
    found.sort(Comparator.comparingInt(box -> -box.points()));
    valid.uncoverAll();
    List<Box> needed = new ArrayList<>();
    for (Box box : found) {
      if (valid.cover(box) > 0) {
        needed.add(box);
      }
    }
    return needed;
  }
}
