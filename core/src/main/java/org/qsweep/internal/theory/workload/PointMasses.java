package org.qsweep.internal.theory.workload;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.qsweep.distribution.Distribution;

/**
 * A distribution as point masses, about a hundred to each doubling of the distance from its lower
 * end. Each lies at the centre of mass of what it stands for, so means are kept.
 *
 * @param x ascending
 * @param tailIndex the order from which the true distribution has no moments
 */
@SuppressWarnings("ArrayRecordComponent")
record PointMasses(double[] x, double[] p, double tailIndex) {
  static final PointMasses ZERO =
      new PointMasses(new double[] {0}, new double[] {1}, Double.POSITIVE_INFINITY);

  /** The probability at which a light tail is cut. */
  static final double NEGLIGIBLE = 1e-24;

  /** The probability below which the lower end is cut. */
  static final double FLOOR = 1e-12;

  /** A power tail of an index below this is followed for {@link #POWER_REACH} means. */
  private static final double POWER_INDEX = 16;

  private static final double POWER_REACH = 1e15;
  private static final int BINS = 1024;

  /** Leaves the exponent and seven bits of a double. */
  private static final int BIN_SHIFT = 45;

  /**
   * The masses of a distribution, which resolve times as short as {@code finest} at its lower end.
   */
  static PointMasses of(Distribution distribution, double finest) {
    double mean = distribution.mean();
    if (distribution.variance() == 0) {
      return new PointMasses(new double[] {mean}, new double[] {1}, distribution.tailIndex());
    }
    double low = distribution.quantile(FLOOR);
    double range = distribution.tailIndex() < POWER_INDEX ? POWER_REACH * mean : mean - low;
    while (distribution.survival(low + range) > NEGLIGIBLE) {
      range *= 1.25;
    }
    double[] edges =
        Mesh.graded(low, Math.min(mean - low, Math.max(finest, 1e-6 * mean)) / 16, range, BINS)
            .nodes();
    double[] x = new double[BINS + 1];
    double[] p = new double[BINS + 1];
    double tail = distribution.survival(low);
    double excess = distribution.excess(low);
    x[0] = low;
    p[0] = 1 - tail;
    for (int i = 1; i < BINS; i++) {
      double nextTail = Math.min(tail, distribution.survival(edges[i]));
      double nextExcess = distribution.excess(edges[i]);
      double width = edges[i] - edges[i - 1];
      p[i] = tail - nextTail;
      x[i] =
          edges[i - 1]
              + Math.max(0, Math.min(width, (excess - nextExcess - width * nextTail) / p[i]));
      tail = nextTail;
      excess = nextExcess;
    }
    p[BINS] = tail;
    x[BINS] = edges[BINS - 1] + excess / tail;
    return massive(x, p, distribution.tailIndex()).withMean(mean);
  }

  /** Leaves out the points that have no mass. */
  static PointMasses massive(double[] x, double[] p, double tailIndex) {
    int[] kept = IntStream.range(0, x.length).filter(i -> p[i] > 0).toArray();
    return new PointMasses(
        IntStream.of(kept).mapToDouble(i -> x[i]).toArray(),
        IntStream.of(kept).mapToDouble(i -> p[i]).toArray(),
        tailIndex);
  }

  /**
   * Stretches the masses away from the lowest, since near overload the last digits of a mean count.
   */
  PointMasses withMean(double mean) {
    double stretch = (mean - x[0]) / (mean() - x[0]);
    return stretch > 0 && stretch < 2
        ? new PointMasses(
            DoubleStream.of(x).map(at -> x[0] + (at - x[0]) * stretch).toArray(), p, tailIndex)
        : this;
  }

  double top() {
    return x[x.length - 1];
  }

  double mean() {
    return x[0] + excess(x[0]);
  }

  double variance() {
    double mean = mean();
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += p[i] * (x[i] - mean) * (x[i] - mean);
    }
    return sum;
  }

  /** E[max(X − level, 0)]. */
  double excess(double level) {
    double sum = 0;
    for (int i = x.length - 1; i >= 0 && x[i] > level; i--) {
      sum += p[i] * (x[i] - level);
    }
    return sum;
  }

  /** The mean, with what lies beyond the masses if a power tail puts much of it there. */
  double meanWithTail() {
    if (tailIndex >= 2 || top() < 1e8 * mean()) {
      return mean();
    }
    double cut = top() / 1e4;
    double ratio = FastMath.pow(100, 1 - tailIndex);
    return mean() - excess(cut) + (excess(cut / 100) - excess(cut)) * ratio / (1 - ratio);
  }

  /** The mass at and above each point, then 0. */
  double[] tails() {
    double[] tails = new double[x.length + 1];
    for (int i = x.length - 1; i > 0; i--) {
      tails[i] = Math.min(1, tails[i + 1] + p[i]);
    }
    tails[0] = 1;
    return tails;
  }

  /** The least point with at most this much mass above it. */
  double pointWithTail(double tail) {
    double[] tails = tails();
    int i = 0;
    while (tails[i + 1] > tail) {
      i++;
    }
    return x[i];
  }

  /** Where the masses stop to matter. */
  double reach() {
    return tailIndex < POWER_INDEX ? top() : pointWithTail(NEGLIGIBLE);
  }

  /** The distribution whose survival function is this function of this distribution's. */
  PointMasses distorted(DoubleUnaryOperator ofSurvival) {
    double[] tails = DoubleStream.of(tails()).map(ofSurvival).toArray();
    double[] masses = new double[x.length];
    Arrays.setAll(masses, i -> tails[i] - tails[i + 1]);
    return massive(x, masses, tailIndex);
  }

  /** The distribution of the sum with an independent time. */
  PointMasses plus(PointMasses other) {
    double low = x[0] + other.x[0];
    Bins bins = new Bins(low, mean() + other.mean() - low, low, top() + other.top());
    return bins.addPairs(this, other, 1).atoms(Math.min(tailIndex, other.tailIndex));
  }

  /** The distribution of the difference from an independent time; it is finest about 0. */
  PointMasses minus(PointMasses other) {
    double spread = Math.min(mean(), mean() - x[0] + other.mean() - other.x[0]);
    Bins bins = new Bins(0, spread, x[0] - other.top(), top() - other.x[0]);
    return bins.addPairs(this, other, -1).atoms(tailIndex);
  }

  /** The distribution of the maximum with an independent time. */
  PointMasses max(PointMasses other) {
    double low = Math.max(x[0], other.x[0]);
    Bins bins = new Bins(low, excess(low) + other.excess(low), low, Math.max(top(), other.top()));
    double below = 0;
    double otherBelow = 0;
    for (int i = 0, j = 0; i < x.length || j < other.x.length; ) {
      if (j == other.x.length || (i < x.length && x[i] <= other.x[j])) {
        bins.add(Math.max(low, x[i]), p[i] * otherBelow);
        below += p[i++];
      } else {
        bins.add(Math.max(low, other.x[j]), other.p[j] * below);
        otherBelow += other.p[j++];
      }
    }
    return bins.atoms(Math.min(tailIndex, other.tailIndex));
  }

  /** Gathers masses by the leading bits of their distance from a centre, which has its own bin. */
  private static final class Bins {
    private final double centre;
    private final double offset;
    private final long base;
    private final int first;
    private final double[] mass;
    private final double[] moment;

    Bins(double centre, double spread, double low, double high) {
      this.centre = centre;
      offset = Math.max(spread / 16, Math.max(Double.MIN_NORMAL, 1e-30 * (high - low)));
      base = (Double.doubleToRawLongBits(offset) >>> BIN_SHIFT) - 1;
      first = index(low - centre);
      mass = new double[index(high - centre) - first + 1];
      moment = new double[mass.length];
    }

    private int index(double distance) {
      int bin =
          (int) ((Double.doubleToRawLongBits(Math.abs(distance) + offset) >>> BIN_SHIFT) - base);
      return distance > 0 ? bin : distance < 0 ? -bin : 0;
    }

    void add(double at, double probability) {
      int bin = index(at - centre) - first;
      mass[bin] += probability;
      moment[bin] += probability * (at - centre);
    }

    Bins addPairs(PointMasses a, PointMasses b, double sign) {
      for (int i = 0; i < a.x.length; i++) {
        for (int j = 0; j < b.x.length; j++) {
          add(a.x[i] + sign * b.x[j], a.p[i] * b.p[j]);
        }
      }
      return this;
    }

    PointMasses atoms(double tailIndex) {
      double[] x = new double[mass.length];
      Arrays.setAll(x, i -> centre + moment[i] / mass[i]);
      // A mass near underflow has no digits left for its place.
      Arrays.setAll(mass, i -> mass[i] > 1e-250 ? mass[i] : 0);
      return massive(x, mass, tailIndex);
    }
  }
}
