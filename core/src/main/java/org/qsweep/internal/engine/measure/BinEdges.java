package org.qsweep.internal.engine.measure;

import java.util.Arrays;
import java.util.Map;
import org.qsweep.distribution.Law;

/**
 * The edges of a distribution's equiprobable bins, with the distribution's distribution function
 * there. Where an atom spans several bins they are merged.
 */
record BinEdges(double[] at, double[] levels) {
  /** A bin with less than this share of its due is nearly always empty, which no test can judge. */
  private static final double SLIVER = 0.1;

  static BinEdges of(Law distribution, int bins, Map<Double, Double> knownQuantiles) {
    double[] at = new double[bins - 1];
    double[] levels = new double[bins - 1];
    int count = 0;
    for (int i = 1; i < bins; i++) {
      double x =
          Math.max(
              Double.MIN_NORMAL,
              knownQuantiles.computeIfAbsent((double) i / bins, distribution::quantile));
      double level = distribution.cdf(x);
      if (level < 1 && level > (count == 0 ? 0 : levels[count - 1]) + SLIVER / bins) {
        at[count] = x;
        levels[count++] = level;
      }
    }
    return new BinEdges(Arrays.copyOf(at, count), Arrays.copyOf(levels, count));
  }

  /** Σ (p − q)² / q over the bins, from another distribution function's excess at the cuts. */
  double divergence(double[] gaps) {
    double sum = 0;
    for (int k = 0; k <= at.length; k++) {
      double excess = (k < at.length ? gaps[k] : 0) - (k > 0 ? gaps[k - 1] : 0);
      double expected = (k < at.length ? levels[k] : 1) - (k > 0 ? levels[k - 1] : 0);
      sum += excess * excess / expected;
    }
    return sum;
  }
}
