package org.qsweep.internal.theory.workload;

import org.apache.commons.math3.util.FastMath;
import org.qsweep.distribution.Distribution;
import org.qsweep.internal.foundation.numeric.Quadrature;
import org.qsweep.internal.theory.queueing.MultiServer;

/**
 * The wait in GI/M/N. A wait above 0 is exponential, as at one server that is N times as fast, and
 * Takács's sum gives its probability.
 *
 * @param probability that an arrival waits
 * @param rate of a wait above 0
 */
public record RenewalArrivals(double probability, double rate) {
  /** A logarithm past which the probability of waiting is 0 in a double. */
  private static final double OVERFLOW = 745;

  /** The rough nanoseconds of {@link #solve}. */
  public static double cost(Distribution gap, int servers) {
    double terms = Math.min(servers, 40 * Math.sqrt(servers));
    return gap.isExponential() ? 3e4 : (15 + 3 * terms) * (2e5 + 2e3 * gap.breakpoints().length);
  }

  /** The wait behind these gaps, which load each server to below 1. */
  public static RenewalArrivals solve(
      Distribution gap, double meanService, int servers, double load) {
    double rate = Sojourns.exponentialRate(gap, 1 / (servers / meanService));
    return new RenewalArrivals(
        gap.isExponential()
            ? MultiServer.erlangC(servers, load)
            : takacs(gap, meanService, servers, rate),
        rate);
  }

  /**
   * 1/P(wait) = 1 + (1 − σ) Σ_j C(N, j) Π_{i ≤ j} (1 − φ_i)/φ_i · (N(1 − φ_j) − j) / ((1 − φ_j)(N(1
   * − σ) − j)), where φ_j is the transform of a gap at jμ, and the wait has the rate Nμ(1 − σ). The
   * last quotient is 0/0 where jμ is that rate, so it is taken as one integral of a divided
   * difference.
   */
  private static double takacs(Distribution gap, double meanService, int n, double rate) {
    double[] breaks = gap.breakpoints();
    double sum = 0;
    double logWeight = 0;
    for (int j = 1; j <= n; j++) {
      double s = j / meanService;
      double scale = Math.min(gap.mean(), 1 / s);
      double spanned =
          Quadrature.toInfinity(x -> FastMath.exp(-s * x) * gap.survival(x), 0, scale, breaks);
      double growth = (n - j + 1.0) / j * s * spanned / transform(gap, s, s * spanned);
      logWeight += FastMath.log(growth);
      if (logWeight > OVERFLOW) {
        return 0;
      }
      double slope =
          Quadrature.toInfinity(
              x -> dividedDifference(s, rate, x) * gap.survival(x), 0, scale, breaks);
      double term = FastMath.exp(logWeight) * rate * slope / spanned;
      sum += term;
      if (growth < 1 && term < 1e-17 * sum) {
        break;
      }
    }
    return 1 / (1 + sum);
  }

  /** E[exp(−sT)]. One less its complement has no digits left when it is small. */
  private static double transform(Distribution gap, double s, double complement) {
    if (gap.variance() == 0) {
      return FastMath.exp(-s * gap.mean());
    }
    if (complement < 0.999) {
      return 1 - complement;
    }
    // The offset hides the rounding of a tiny distribution function from the quadrature.
    double offset = 1e-6;
    double padded =
        Quadrature.toInfinity(
            x -> s * FastMath.exp(-s * x) * (gap.cdf(x) + offset), 0, 1 / s, gap.breakpoints());
    return Math.max(0, padded - offset);
  }

  /** (exp(−ax) − exp(−bx)) / (b − a). */
  private static double dividedDifference(double a, double b, double x) {
    double apart = Math.abs(b - a);
    return FastMath.exp(-Math.min(a, b) * x)
        * (apart == 0 ? x : -FastMath.expm1(-apart * x) / apart);
  }
}
