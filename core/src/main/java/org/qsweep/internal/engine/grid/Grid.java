package org.qsweep.internal.engine.grid;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.qsweep.input.InputException;
import org.qsweep.input.Value;
import org.qsweep.internal.foundation.text.Numbers;

/**
 * Listed rows, crossed with axes or with a sample of them. A point is its rank on each axis, and
 * follows from its index, so the points are never held. A refined axis also has ranks between those
 * of the coarse grid.
 */
public final class Grid {
  public static final long MAX_POINTS = 2_000_000_000L;

  /** Every JVM holds a bit for each point of a grid that is thinned, and this many take 37 MB. */
  private static final long MAX_THINNED = 200_000_000L;

  private final List<Axis> axes;
  private final int[][] listed;
  private final int[] strides;
  private final @Nullable Design design;
  private final @Nullable Predicate<int[]> where;
  private final boolean repeats;
  private final long candidates;

  /** Found when first needed, unless {@link #adopt} has given it. */
  private volatile @Nullable Selection kept;

  private Grid(
      List<Axis> axes,
      int[][] listed,
      int[] strides,
      @Nullable Design design,
      @Nullable Predicate<int[]> where) {
    this.axes = axes;
    this.listed = listed;
    this.strides = strides;
    this.design = design;
    this.where = where;
    this.repeats = design != null && axes.stream().noneMatch(axis -> axis.size() == Design.STEPS);
    long product = listed.length == 0 ? 1 : listed[0].length;
    for (int a = listed.length; a < axes.size(); a++) {
      product *= design == null ? coarseSize(a) : a == listed.length ? design.size() : 1;
      if (product > MAX_POINTS) {
        throw new InputException(
            axes.get(a).place().toString(),
            "with this axis the grid has more than the maximum of "
                + Numbers.count(MAX_POINTS)
                + " points");
      }
    }
    this.candidates = product;
  }

  /** The product of rows, if any, whose columns are the first axes, and the remaining axes. */
  public static Grid of(List<Axis> axes, @Nullable Rows rows, @Nullable Design design) {
    int[] strides = new int[axes.size()];
    Arrays.fill(strides, 1);
    return new Grid(
        List.copyOf(axes), rows == null ? new int[0][] : rows.ranks(axes), strides, design, null);
  }

  /** The same points, with room for this many bisections on some axes. */
  public Grid refined(List<Integer> along, int rounds) {
    List<Axis> finer = new ArrayList<>(axes);
    int[] steps = strides.clone();
    for (int a : along) {
      steps[a] = 1 << rounds;
      finer.set(a, axes.get(a).subdivided(steps[a]));
    }
    return new Grid(List.copyOf(finer), listed, steps, design, where);
  }

  /**
   * The points that pass a test, if there is one. A point that a design draws again counts once.
   *
   * @param at where the test was typed
   */
  public Grid thinned(@Nullable Predicate<int[]> test, Value at) {
    if ((test != null || repeats) && candidates > MAX_THINNED) {
      throw at.error(
          "the grid has "
              + Numbers.count(candidates)
              + " points, and at most "
              + Numbers.count(MAX_THINNED)
              + " can be checked against a where or for repeated points; narrow its axes");
    }
    return new Grid(axes, listed, strides, design, test);
  }

  /** Whether some of the {@link #candidates} may be left out. */
  public boolean isThinned() {
    return where != null || repeats;
  }

  /** The number of points before thinning and refinement. */
  public long candidates() {
    return candidates;
  }

  /** Whether one candidate can be tested without those before it. */
  public boolean canBeTestedInParts() {
    return !repeats;
  }

  /** Tests the candidates of one of so many parts, and gives a bit for each. */
  public long[] test(int part, int parts) {
    long all = (candidates + 63) / 64;
    long first = all * part / parts;
    long[] words = new long[(int) (all * (part + 1) / parts - first)];
    LongPredicate isNew = firstDraws();
    int[] ranks = candidate(Math.min(64 * first, candidates - 1));
    for (long i = 64 * first; i < Math.min(candidates, 64 * (first + words.length)); i++) {
      if (isNew.test(i) && keeps(ranks)) {
        words[(int) (i / 64 - first)] |= 1L << (i % 64);
      }
      ranks = after(ranks, i);
    }
    return words;
  }

  /** The ranks of the next candidate. Mostly the last axis just steps on, in the same array. */
  private int[] after(int[] ranks, long index) {
    int last = ranks.length - 1;
    if (design == null
        && last >= listed.length
        && axes.get(last).size() - ranks[last] > strides[last]) {
      ranks[last] += strides[last];
      return ranks;
    }
    return candidate((index + 1) % candidates);
  }

  /** Whether a candidate is the first with its ranks. Each listed row has the same draws. */
  private LongPredicate firstDraws() {
    if (design == null || !repeats) {
      return index -> true;
    }
    int draws = design.size();
    RankIndex seen = new RankIndex(draws, this::candidate);
    BitSet firsts = new BitSet(draws);
    for (int draw = 0; draw < draws; draw++) {
      firsts.set(draw, seen.add(draw));
    }
    return index -> firsts.get((int) (index % draws));
  }

  /** Takes the results of {@link #test} for all parts in their order, wherever they were found. */
  public void adopt(long[] words) {
    if (kept == null) {
      kept = new Selection(words);
    }
  }

  private Selection selection() {
    if (kept == null) {
      synchronized (this) {
        if (kept == null) {
          int parts = isSmall() || repeats ? 1 : 64;
          adopt(
              IntStream.range(0, parts)
                  .parallel()
                  .mapToObj(part -> test(part, parts))
                  .flatMapToLong(LongStream::of)
                  .toArray());
        }
      }
    }
    return requireNonNull(kept);
  }

  /** Whether every point can be visited at once, as far as its ranks go. */
  public boolean isSmall() {
    // A design's values are worked out in decimals, which takes a microsecond each.
    return design == null ? candidates <= 2_000_000 : candidates * axes.size() <= 1_000_000;
  }

  /** A candidate at random. Of a design it is any that the design might have drawn. */
  int[] draw(SplittableRandom random) {
    if (design == null) {
      return candidate(random.nextLong(candidates));
    }
    int[] ranks = new int[axes.size()];
    int row = listed.length == 0 ? 0 : random.nextInt(listed[0].length);
    Arrays.setAll(
        ranks,
        a -> isListed(a) ? listed[a][row] : axes.get(a).sample(random.nextInt(Design.STEPS)));
    return ranks;
  }

  /** The share of the candidates with these ranks that are no repeats, about. */
  double distinctShare(int[] ranks) {
    if (design == null || !repeats) {
      return 1;
    }
    double expected = design.size();
    for (int a = listed.length; a < ranks.length; a++) {
      expected *= axes.get(a).share(ranks[a]);
    }
    return design.distinctShare(Math.max(expected, Double.MIN_NORMAL));
  }

  public List<Axis> axes() {
    return axes;
  }

  /** Whether an axis is a column of the listed rows. */
  public boolean isListed(int axis) {
    return axis < listed.length;
  }

  /** The number of points before refinement. */
  public long size() {
    return isThinned() ? selection().size() : candidates;
  }

  /** Whether the spec's {@code where} holds at a point. */
  public boolean keeps(int[] ranks) {
    return where == null || where.test(ranks);
  }

  /** The point with this index; the last axis varies fastest. */
  public int[] ranks(long index) {
    return candidate(isThinned() ? selection().get(index) : index);
  }

  private int[] candidate(long index) {
    int[] ranks = new int[axes.size()];
    long rest = design == null ? index : index / design.size();
    for (int a = ranks.length - 1; a >= listed.length; a--) {
      if (design == null) {
        ranks[a] = (int) (rest % coarseSize(a)) * strides[a];
        rest /= coarseSize(a);
      } else {
        ranks[a] =
            axes.get(a).sample(design.coordinate(a - listed.length, (int) (index % design.size())));
      }
    }
    for (int a = 0; a < listed.length; a++) {
      ranks[a] = listed[a][(int) rest];
    }
    return ranks;
  }

  /** The number of an axis's values before refinement. */
  public int coarseSize(int axis) {
    return (axes.get(axis).size() - 1) / strides[axis] + 1;
  }

  /** The distance in ranks between an axis's values before refinement. */
  public int stride(int axis) {
    return strides[axis];
  }
}
