package org.qsweep.internal.engine.domain;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How a number y varies along each axis of a sweep: its mean at each value, and the axis's share of
 * its variance. The points are not kept, and the sums of several parts of a sweep can be merged.
 *
 * <p>The first-order share of axis i is Var(E[y | xᵢ]) / Var(y), and its total share is E[Var(y |
 * all other axes)] / Var(y) (I. M. Sobol', "Global sensitivity indices for nonlinear mathematical
 * models and their Monte Carlo estimates", 2001). On a full grid both are exact. Otherwise an axis
 * with many values is cut into ranges of equal counts, and only the first is estimated.
 */
public final class AxisEffects implements Serializable {
  /** A spread of y below this is rounding, and has no cause among the axes. */
  private static final double ROUNDING = 1e-10;

  private static final int MOST_RANGES = 64;

  /** For each axis, the number of neighbouring ranks that are summed up together in one cell. */
  private final int[] widths;

  private final int[] sizes;
  private final long[][] counts;
  private final double[][] sums;
  private long count;
  private double mean;
  private double squares;

  /** The mean of y at the points whose rank on an axis lies from one to another. */
  public record Step(int firstRank, int lastRank, long points, double mean) {}

  /** Empty sums over axes with so many values, of which each is given at most so many cells. */
  public AxisEffects(int[] sizes, int mostCells) {
    this.sizes = sizes;
    widths = IntStream.of(sizes).map(size -> (size - 1) / mostCells + 1).toArray();
    counts = new long[sizes.length][];
    sums = new double[sizes.length][];
    for (int a = 0; a < sizes.length; a++) {
      counts[a] = new long[(sizes[a] - 1) / widths[a] + 1];
      sums[a] = new double[counts[a].length];
    }
  }

  public void add(int[] ranks, double y) {
    for (int a = 0; a < ranks.length; a++) {
      counts[a][ranks[a] / widths[a]]++;
      sums[a][ranks[a] / widths[a]] += y;
    }
    merge(1, y, 0);
  }

  /** Adds the points of another part. */
  public AxisEffects plus(AxisEffects other) {
    for (int a = 0; a < counts.length; a++) {
      for (int cell = 0; cell < counts[a].length; cell++) {
        counts[a][cell] += other.counts[a][cell];
        sums[a][cell] += other.sums[a][cell];
      }
    }
    merge(other.count, other.mean, other.squares);
    return this;
  }

  private void merge(long more, double theirMean, double theirSquares) {
    double step = theirMean - mean;
    double weight = (double) more / (count + more);
    squares += theirSquares + step * step * count * weight;
    mean += step * weight;
    count += more;
  }

  public long points() {
    return count;
  }

  /** Whether y varies at all. If not, every share is NaN. */
  public boolean varies() {
    return squares > count * ROUNDING * ROUNDING;
  }

  /** The cells of an axis that hold a point. */
  private int[] filled(int axis) {
    return IntStream.range(0, counts[axis].length).filter(cell -> counts[axis][cell] > 0).toArray();
  }

  /** Whether the points are all the combinations of the values that they have on each axis. */
  public boolean isFullGrid() {
    return IntStream.of(widths).allMatch(width -> width == 1)
        && IntStream.range(0, sizes.length)
                .mapToDouble(axis -> filled(axis).length)
                .reduce(1, (a, b) -> a * b)
            == (double) count;
  }

  /** The mean at each value of an axis; or, if it has more than so many, in ranges of them. */
  public List<Step> steps(int axis, int most) {
    int[] cells = filled(axis);
    List<Step> steps = new ArrayList<>();
    long seen = 0;
    for (int from = 0, to = 0; from < cells.length; from = to) {
      long points = 0;
      double sum = 0;
      do {
        points += counts[axis][cells[to]];
        sum += sums[axis][cells[to++]];
      } while (cells.length > most
          && to < cells.length
          && (seen + points) * most < (steps.size() + 1) * count);
      seen += points;
      int last = Math.min(sizes[axis], (cells[to - 1] + 1) * widths[axis]) - 1;
      steps.add(new Step(cells[from] * widths[axis], last, points, sum / points));
    }
    return steps;
  }

  /**
   * The first-order share of an axis.
   *
   * @param isOrdered whether neighbouring values of the axis may be put into one range
   * @param isRandom whether the axes' values were paired at random. Then chance alone gives k
   *     ranges a share of about (k − 1) / n, which is taken off
   */
  public double firstOrder(int axis, boolean isOrdered, boolean isRandom) {
    boolean full = isFullGrid();
    int values = filled(axis).length;
    // Too few ranges hide the change within each, and too many take chance for an effect.
    int ranges = (int) Math.max(3, Math.min(MOST_RANGES, Math.sqrt((double) count) / 2));
    boolean repeats = 4L * values <= count && (values <= MOST_RANGES || !isRandom);
    List<Step> steps =
        steps(axis, full || !isOrdered || (repeats && widths[axis] == 1) ? values : ranges);
    double between =
        steps.stream()
            .mapToDouble(step -> step.points() * (step.mean() - mean) * (step.mean() - mean))
            .sum();
    if (!full && count == steps.size()) {
      return Double.NaN;
    }
    if (!full && isRandom) {
      between -= (steps.size() - 1) * (squares - between) / (count - steps.size());
    }
    return share(between);
  }

  private double share(double part) {
    return varies() ? Math.max(0, Math.min(1, part / squares)) : Double.NaN;
  }

  /** Room for the values of a full grid, which the total shares need. */
  public Cube cube() {
    return new Cube();
  }

  /** The values of a full grid, with the last axis varying fastest. */
  public final class Cube {
    private final int[][] ranks =
        IntStream.range(0, sizes.length).mapToObj(AxisEffects.this::filled).toArray(int[][]::new);
    private final double[] values = new double[Math.toIntExact(count)];

    private Cube() {}

    public void set(int[] point, double y) {
      int index = 0;
      for (int a = 0; a < point.length; a++) {
        index = index * ranks[a].length + Arrays.binarySearch(ranks[a], point[a]);
      }
      values[index] = y - mean;
    }

    /** The total share of an axis: the variance within the lines that run along it. */
    public double total(int axis) {
      int length = ranks[axis].length;
      int stride = 1;
      for (int a = axis + 1; a < ranks.length; a++) {
        stride *= ranks[a].length;
      }
      double within = 0;
      for (int line = 0; line < values.length / length; line++) {
        int first = line / stride * stride * length + line % stride;
        double centre = 0;
        for (int i = 0; i < length; i++) {
          centre += values[first + i * stride] / length;
        }
        for (int i = 0; i < length; i++) {
          double deviation = values[first + i * stride] - centre;
          within += deviation * deviation;
        }
      }
      return share(within);
    }
  }
}
