package org.qsweep.internal.models.kforkjoin;

import org.apache.commons.math3.util.FastMath;
import org.qsweep.internal.foundation.numeric.Quadrature;

/**
 * Varma and Makowski's interpolation between light traffic, H_k, and heavy traffic, V_k. The mean
 * response is ((1 − ρ) H_k + ρ V_k) / (μ(1 − ρ)).
 */
final class VarmaMakowski extends MarkovianFormula {
  @Override
  public String name() {
    return "varma-makowski";
  }

  @Override
  public String description() {
    return "interpolates between light and heavy traffic for M/M/1 branches";
  }

  @Override
  public double cost(ForkJoinSystem fan) {
    return 1e5;
  }

  @Override
  double stretch(int branches, double load) {
    return (1 - load) * harmonic(branches) + load * heavyTraffic(branches);
  }

  /**
   * V_k = Σ_i C(k,i) (−1)^(i−1) Σ_m C(i,m) (m−1)! / i^(m+1), which loses a bit with each branch.
   * Writing the factorial as Euler's integral sums both series, and leaves a positive integrand:
   * V_k = ∫ (1 − (1 − e^−v)^k) log(u/v) u/(1 + u) du over u &gt; 0, with v = u − log(1 + u).
   */
  static double heavyTraffic(int branches) {
    return Quadrature.toInfinity(
        u -> {
          double v = u < 1e-4 ? u * u * (0.5 - u / 3 + u * u / 4) : u - FastMath.log1p(u);
          double any = -FastMath.expm1(branches * FastMath.log1p(-FastMath.exp(-v)));
          return any * FastMath.log(u / v) * u / (1 + u);
        },
        0,
        1);
  }
}
