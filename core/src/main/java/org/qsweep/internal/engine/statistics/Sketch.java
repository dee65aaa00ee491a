package org.qsweep.internal.engine.statistics;

import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;
import org.qsweep.distribution.Law;
import org.qsweep.internal.foundation.codec.Decoder;
import org.qsweep.internal.foundation.codec.Encoder;

/**
 * A histogram from which percentiles are read. A continuous one has 64 buckets to each doubling of
 * the value, so a percentile is never off by more than 1/64 of itself, and by about 1e-4 where the
 * density is smooth. It also knows where in their buckets the values that repeat lie, so a
 * percentile on such an atom is exact. A discrete one has a bucket for each whole number. Counts
 * are integers, so sketches merge to the same bits in any order.
 */
public final class Sketch implements Law {
  /** A value's bucket is its bits shifted by this: the exponent and six bits of the mantissa. */
  static final int SHIFT = 46;

  /** The total weight of one replication of a discrete quantity. */
  private static final double DISCRETE_WEIGHT = 0x1p36;

  /** The stored forms. */
  private static final int CONTINUOUS = 0;

  private static final int DISCRETE = 1;
  private static final int WITH_ATOMS = 2;

  private final boolean discrete;
  private final int first;
  private final long[] counts;
  private final long zeros;
  private final double min;
  private final double max;

  /** For each bucket, the observations below it; last, all of them. Made when it is first read. */
  private long @Nullable [] cumulative;

  /** They are in their buckets' counts too. */
  private final RepeatedValues atoms;

  Sketch(
      boolean discrete,
      int first,
      long[] counts,
      long zeros,
      double min,
      double max,
      RepeatedValues atoms) {
    this.atoms = atoms;
    this.discrete = discrete;
    this.first = first;
    this.counts = counts;
    this.zeros = zeros;
    this.min = min;
    this.max = max;
  }

  private long[] cumulative() {
    if (cumulative == null) {
      long[] sums = new long[counts.length + 1];
      sums[0] = zeros;
      for (int i = 0; i < counts.length; i++) {
        sums[i + 1] = sums[i] + counts[i];
      }
      cumulative = sums;
    }
    return cumulative;
  }

  /** The distribution of a count from the weights of 0, 1, 2, …. */
  public static Sketch ofWeights(double[] weights) {
    double sum = 0;
    for (double weight : weights) {
      sum += weight;
    }
    long[] counts = new long[weights.length];
    for (int i = 0; i < counts.length; i++) {
      counts[i] = Math.round(weights[i] / sum * DISCRETE_WEIGHT);
    }
    return new Sketch(true, 0, counts, 0, 0, weights.length, RepeatedValues.NONE);
  }

  /** The number of observations, or the total weight of a discrete quantity. */
  public long observations() {
    return cumulative()[counts.length];
  }

  /** The observations of both. */
  public Sketch plus(Sketch other) {
    int low =
        counts.length == 0
            ? other.first
            : other.counts.length == 0 ? first : Math.min(first, other.first);
    int high = Math.max(low, Math.max(first + counts.length, other.first + other.counts.length));
    long[] sum = new long[high - low];
    for (Sketch part : List.of(this, other)) {
      long[] from = part.counts;
      int offset = part.first - low;
      for (int i = 0; i < from.length; i++) {
        sum[offset + i] += from[i];
      }
    }
    return new Sketch(
        discrete,
        low,
        sum,
        zeros + other.zeros,
        Math.min(min, other.min),
        Math.max(max, other.max),
        atoms.plus(other.atoms));
  }

  /** This sketch with some of its observations taken out, and atoms put in. */
  Sketch replacing(RepeatedValues observed, RepeatedValues added) {
    long[] rest = counts.clone();
    for (int k = 0; k < observed.size(); k++) {
      rest[bucket(observed.values()[k])] -= observed.counts()[k];
    }
    double least = added.values()[0];
    double most = added.values()[added.size() - 1];
    long[] lumps = new long[bucket(most) - bucket(least) + 1];
    for (int k = 0; k < added.size(); k++) {
      lumps[bucket(added.values()[k]) - bucket(least)] += added.counts()[k];
    }
    return new Sketch(false, first, rest, zeros, min, max, atoms)
        .plus(new Sketch(false, first + bucket(least), lumps, 0, least, most, added));
  }

  /** NaN if there is no observation. */
  @Override
  public double quantile(double p) {
    return quantile(p, 0);
  }

  /**
   * A percentile, moved down (−1) or up (+1) by what the straight line through its bucket may be
   * off: the whole bucket at a narrow peak, far less where the density is smooth.
   */
  double quantile(double p, int side) {
    if (observations() == 0) {
      return Double.NaN;
    }
    double rank = p * observations();
    if (rank <= zeros) {
      return 0;
    }
    long[] below = cumulative();
    int i = 0;
    for (int last = counts.length - 1; i < last; ) {
      int middle = (i + last) >>> 1;
      if ((double) below[middle + 1] < rank) {
        i = middle + 1;
      } else {
        last = middle;
      }
    }
    return discrete ? i : locate(i, rank - below[i] + (side == 0 ? 0 : side * misplaced(i)));
  }

  /** Where in a bucket a rank among its own observations lies. */
  private double locate(int i, double rank) {
    long spread = spread(i);
    double left = Math.max(0, Math.min(rank, (double) counts[i]));
    for (int k = atoms.from(edge(i)); k < atoms.size() && atoms.values()[k] < edge(i + 1); k++) {
      double before = spread * share(i, atoms.values()[k]);
      if (left < before) {
        break;
      }
      left -= (double) atoms.counts()[k];
      if (left <= before) {
        return atoms.values()[k];
      }
    }
    return low(i) + (high(i) - low(i)) * left / spread;
  }

  @Override
  public boolean isDiscrete() {
    return discrete;
  }

  @Override
  public double cdf(double x) {
    int bucket = discrete ? (int) x + 1 : bucket(x);
    double below = cumulative()[Math.max(0, Math.min(bucket, counts.length))];
    if (!discrete && bucket >= 0 && bucket < counts.length) {
      below += spread(bucket) * share(bucket, x) + atoms.between(edge(bucket), Math.nextUp(x));
    }
    return below / observations();
  }

  /** The probability of exactly x. */
  double mass(double x) {
    return discrete
        ? cdf(x) - cdf(x - 1)
        : (double) (x == 0 ? zeros : atoms.between(x, Math.nextUp(x))) / observations();
  }

  /** The observations of a bucket that are at no atom, and are taken as evenly spread. */
  private long spread(int i) {
    return counts[i] - atoms.between(edge(i), edge(i + 1));
  }

  /** The share of those that lie up to x. */
  private double share(int i, double x) {
    return x >= high(i) ? 1 : x < low(i) ? 0 : (x - low(i)) / (high(i) - low(i));
  }

  /**
   * How many of those may lie on the other side of a point, to judge by the next buckets. Where the
   * density changes several times over from one bucket to the next, its shape inside is unknown,
   * and all of them may.
   */
  private double misplaced(int i) {
    if (spread(i) == 0) {
      return 0;
    }
    double before = density(i - 1) / density(i);
    double after = density(i + 1) / density(i);
    double lump = Math.abs(1 - (before + after) / 2);
    double tilt = Math.max(Math.abs(FastMath.log(before)), Math.abs(FastMath.log(after)));
    return spread(i) * Math.min(1, lump + tilt / 8 + tilt * tilt / 4);
  }

  private double density(int i) {
    return i < 0 || i >= counts.length ? 0 : spread(i) / (edge(i + 1) - edge(i));
  }

  private int bucket(double x) {
    return (int) (Double.doubleToRawLongBits(x) >>> SHIFT) - first;
  }

  private double edge(int i) {
    return Double.longBitsToDouble((long) (first + i) << SHIFT);
  }

  private double low(int i) {
    return Math.max(min, edge(i));
  }

  private double high(int i) {
    return Math.min(max, edge(i + 1));
  }

  /** Writes the sketch, with runs of empty buckets as their length. */
  public void writeTo(Encoder out) {
    out.count(discrete ? DISCRETE : atoms.size() > 0 ? WITH_ATOMS : CONTINUOUS);
    out.count(first).count(zeros).real(min).real(max).count(counts.length);
    int i = 0;
    while (i < counts.length) {
      int start = i;
      while (i < counts.length && counts[i] == 0) {
        i++;
      }
      out.count(i > start ? 2L * (i - start) + 1 : 2 * counts[i++]);
    }
    if (atoms.size() > 0) {
      atoms.writeTo(out);
    }
  }

  /** Reads what {@link #writeTo} wrote. */
  public static Sketch readFrom(Decoder in) {
    long form = in.count();
    int first = in.size();
    long zeros = in.count();
    double min = in.real();
    double max = in.real();
    long[] counts = new long[in.size()];
    int i = 0;
    while (i < counts.length) {
      long word = in.count();
      if (word % 2 == 1) {
        i += (int) (word / 2);
      } else {
        counts[i++] = word / 2;
      }
    }
    RepeatedValues atoms = form == WITH_ATOMS ? RepeatedValues.readFrom(in) : RepeatedValues.NONE;
    return new Sketch(form == DISCRETE, first, counts, zeros, min, max, atoms);
  }
}
