package org.qsweep.internal.theory.stages;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;
import org.qsweep.distribution.Distribution;
import org.qsweep.internal.foundation.numeric.Roots;

/**
 * Turns an exponential variate e into one of any continuous distribution: the x with P(X &gt; x) =
 * exp(−e). Each octave of e is cut into 16 cells, and in each a polynomial is fitted on first use,
 * as in Derflinger, Hörmann and Leydold, "Random variate generation by numerical inversion when
 * only the density is known". A cell that misses the tolerance is cut again. The result depends on
 * the distribution and on e alone. One thread may use an instance.
 */
final class Inversion {
  /** The relative error that a cell may have. The exponential variates have half as much. */
  static final double TOLERANCE = 1e-8;

  private static final int TERMS = 6;
  private static final int SPLIT = 4;

  /** The bits of e above this one name its cell. */
  private static final int SHIFT = 52 - SPLIT;

  /** A cell that is cut this finely and still misses, as at a kink, is inverted by search. */
  private static final int FINEST = SHIFT - 2 * SPLIT;

  /** The table's cells reach from 2^−26 to 2^6, which no variate does. */
  private static final int FIRST = (1023 - 26) << SPLIT;

  private static final int CELLS = 32 << SPLIT;

  /** The coefficients of the powers of e. Fields load more quickly than an array's items. */
  private record Polynomial(double c0, double c1, double c2, double c3, double c4, double c5) {
    double at(double e) {
      double x = Math.fma(Math.fma(Math.fma(c5, e, c4), e, c3), e, c2);
      return Math.fma(Math.fma(x, e, c1), e, c0);
    }
  }

  private final Distribution distribution;
  private final double mean;

  /** A cell is null until it is known to fit. */
  private final @Nullable Polynomial[] table = new Polynomial[CELLS];

  private final Map<Long, Optional<Polynomial>> cells = new HashMap<>();
  private final Map<Double, Double> edges = new HashMap<>();

  Inversion(Distribution distribution) {
    this.distribution = distribution;
    mean = distribution.mean();
  }

  /**
   * Whether polynomials suit a distribution: it has no atom at its median, as measured times have,
   * and does not climb to it over many powers of ten, as a gamma distribution with an scv above 16
   * does.
   */
  static boolean suits(Distribution distribution) {
    double median = distribution.quantile(0.5);
    return distribution.survival(Math.nextDown(median)) - distribution.survival(median) < 1e-9
        && distribution.cdf(0x1p-16 * median) < 0.2501;
  }

  /** Converts a whole block in place. */
  void convert(double[] block, int length) {
    for (int at = convertKnown(block, 0, length);
        at < length;
        at = convertKnown(block, at + 1, length)) {
      block[at] = slowly(block[at]);
    }
  }

  /** Stops at the first variate that the table does not hold, and returns its place. */
  private int convertKnown(double[] block, int from, int length) {
    @Nullable Polynomial[] known = table;
    for (int at = from; at < length; at++) {
      double e = block[at];
      int index = (int) (Double.doubleToRawLongBits(e) >>> SHIFT) - FIRST;
      Polynomial cell = index >= 0 && index < known.length ? known[index] : null;
      if (cell == null) {
        return at;
      }
      block[at] = cell.at(e);
    }
    return length;
  }

  private double slowly(double e) {
    for (int shift = SHIFT; shift >= FINEST; shift -= SPLIT) {
      long cell = Double.doubleToRawLongBits(e) >>> shift;
      double start = Double.longBitsToDouble(cell << shift);
      double end = Double.longBitsToDouble((cell + 1) << shift);
      Optional<Polynomial> fitted =
          cells.computeIfAbsent(cell << shift | shift, key -> fit(start, end));
      if (fitted.isPresent()) {
        if (shift == SHIFT && cell >= FIRST) {
          table[(int) cell - FIRST] = fitted.get();
        }
        return fitted.get().at(e);
      }
    }
    return search(e);
  }

  private double search(double e) {
    return Roots.increasing(x -> -distribution.survival(x), -FastMath.exp(-e), mean);
  }

  /**
   * Interpolates near Chebyshev's points, and checks the ends, where the error is then largest. The
   * points are chosen in x, since their e takes no search.
   */
  private Optional<Polynomial> fit(double start, double end) {
    double low = edges.computeIfAbsent(start, this::search);
    double high = edges.computeIfAbsent(end, this::search);
    if (high - low <= TOLERANCE * low) {
      double slope = (high - low) / (end - start);
      return Optional.of(new Polynomial(low - slope * start, slope, 0, 0, 0, 0));
    }
    double[] terms = new double[TERMS];
    double[] at = new double[TERMS];
    for (int i = 0; i < TERMS; i++) {
      double share = (1 - FastMath.cos((i + 0.5) * Math.PI / TERMS)) / 2;
      terms[i] = low * FastMath.pow(high / low, share);
      at[i] = low > 0 ? -FastMath.log(distribution.survival(terms[i])) : Double.NaN;
    }
    // Newton's divided differences, and from them the powers (Björck and Pereyra).
    for (int k = 1; k < TERMS; k++) {
      for (int i = TERMS - 1; i >= k; i--) {
        terms[i] = (terms[i] - terms[i - 1]) / (at[i] - at[i - k]);
      }
    }
    for (int k = TERMS - 2; k >= 0; k--) {
      for (int i = k; i < TERMS - 1; i++) {
        terms[i] -= at[k] * terms[i + 1];
      }
    }
    Polynomial fitted = new Polynomial(terms[0], terms[1], terms[2], terms[3], terms[4], terms[5]);
    boolean fits =
        Math.abs(fitted.at(start) - low) <= TOLERANCE / 2 * low
            && Math.abs(fitted.at(end) - high) <= TOLERANCE / 2 * high;
    return fits ? Optional.of(fitted) : Optional.empty();
  }
}
