package org.qsweep.internal.theory.renewal;

import org.apache.commons.math3.util.FastMath;

/**
 * The distribution that Bakhareva fits to a mean m and an scv c² (her equations 8 to 12), with its
 * Laplace transforms for s &ge; 0.
 *
 * <ul>
 *   <li>If c² &le; 1, it is the constant m(1 − c) plus an exponential time with the mean mc.
 *   <li>Otherwise it is exponential at the rate 2p / m with the probability p, and else at the rate
 *       2(1 − p) / m, where p = (1 − √((c² − 1) / (c² + 1))) / 2.
 * </ul>
 */
sealed interface TwoMomentFit {
  /**
   * The shifted exponential distribution up to an scv of 1, and the balanced hyperexponential one
   * above.
   */
  static TwoMomentFit of(double mean, double scv) {
    if (scv <= 1) {
      return new Shifted(mean * (1 - Math.sqrt(scv)), mean * Math.sqrt(scv));
    }
    double rare = 1 / ((scv + 1) * (1 + Math.sqrt((scv - 1) / (scv + 1))));
    return new Mixed(rare, 2 * rare / mean, 2 * (1 - rare) / mean);
  }

  double mean();

  /** The transform of P(X &gt; t), which is (1 − E[exp(−sX)]) / s. */
  double survivalTransform(double s);

  /** The transform of E[max(X − t, 0)], which is (mean − survivalTransform) / s. */
  double excessTransform(double s);

  /** A constant plus an exponential time with the mean {@code scale}. Either may be 0. */
  record Shifted(double shift, double scale) implements TwoMomentFit {
    @Override
    public double mean() {
      return shift + scale;
    }

    /** E[exp(−sX)]. */
    double transform(double s) {
      return FastMath.exp(-s * shift) / (1 + s * scale);
    }

    @Override
    public double survivalTransform(double s) {
      return shift * flat(s * shift) + scale * transform(s);
    }

    @Override
    public double excessTransform(double s) {
      return shift * shift * sloping(s * shift) + scale * survivalTransform(s);
    }

    /** The integral of exp(−xu) over 0 &le; u &le; 1. */
    private static double flat(double x) {
      return x == 0 ? 1 : -FastMath.expm1(-x) / x;
    }

    /** The integral of (1 − u) exp(−xu); by its series where the closed form cancels. */
    private static double sloping(double x) {
      if (x > 0.25) {
        return (1 - flat(x)) / x;
      }
      double sum = 1;
      for (int k = 13; k > 2; k--) {
        sum = 1 - x / k * sum;
      }
      return sum / 2;
    }
  }

  /** Exponential at the slow rate with the probability {@code rare}, else at the fast one. */
  record Mixed(double rare, double slow, double fast) implements TwoMomentFit {
    @Override
    public double mean() {
      return rare / slow + (1 - rare) / fast;
    }

    @Override
    public double survivalTransform(double s) {
      return rare / (slow + s) + (1 - rare) / (fast + s);
    }

    @Override
    public double excessTransform(double s) {
      return rare / slow / (slow + s) + (1 - rare) / fast / (fast + s);
    }
  }
}
