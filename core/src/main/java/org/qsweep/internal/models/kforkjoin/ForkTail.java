package org.qsweep.internal.models.kforkjoin;

import java.util.Optional;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.FastMath;
import org.qsweep.internal.foundation.numeric.Roots;
import org.qsweep.internal.theory.join.JoinMetrics;
import org.qsweep.internal.theory.workload.SolvedTime;
import org.qsweep.model.Result;

/**
 * ForkTail (Nguyen and others): the branches are independent, and each has the distribution
 * function (1 − e^(−x/β))^α with the two moments of M/G/1. That has the mean β(ψ(α + 1) − ψ(1)) and
 * the variance β²(ψ′(1) − ψ′(α + 1)).
 */
final class ForkTail extends LaterFormula {
  /** Beyond this x, e^−x is lost beside 1. */
  private static final double FAR = 40;

  private static final double TINY = 1e-4;
  private static final double ZETA_2 = Math.PI * Math.PI / 6;
  private static final double ZETA_3 = 1.2020569031595942;

  ForkTail() {
    super(
        "forktail",
        Kind.APPROXIMATION,
        "percentiles from independent branches, each a generalised exponential fitted to two moments");
  }

  @Override
  public Optional<String> declines(ForkJoinSystem fan) {
    return BranchMoments.whyNot(fan);
  }

  @Override
  public void solve(ForkJoinSystem fan, Result result) {
    JoinMetrics.putPercentiles(
        result, longest(BranchMoments.of(fan), fan.branches()), fan.tailAt());
  }

  @Override
  public boolean givesLaw() {
    return true;
  }

  /** The fit is in log(1 + α), since α itself overflows where the sojourn hardly varies. */
  static SolvedTime longest(BranchMoments one, int branches) {
    double size =
        Roots.increasing(
            s -> s == 0 ? 0 : mean(s) / Math.sqrt(variance(s)), one.mean() / one.deviation(), 1);
    double beta = one.mean() / mean(size);
    double logPower = FastMath.log(branches) + size + FastMath.log(-FastMath.expm1(-size));
    return SolvedTime.of(
        time -> {
          double x = time / beta;
          double logHazard = x > FAR ? -x : FastMath.log(-FastMath.log1p(-FastMath.exp(-x)));
          return -FastMath.expm1(-FastMath.exp(logPower + logHazard));
        },
        one.mean());
  }

  /** The mean at β = 1, where the size is log(1 + α). For a tiny α it is ζ(2)α − ζ(3)α². */
  private static double mean(double size) {
    if (size < TINY) {
      double alpha = FastMath.expm1(size);
      return alpha * (ZETA_2 - ZETA_3 * alpha);
    }
    return (size > FAR ? size : Gamma.digamma(FastMath.exp(size))) - Gamma.digamma(1);
  }

  private static double variance(double size) {
    if (size < TINY) {
      double alpha = FastMath.expm1(size);
      return alpha * (2 * ZETA_3 - 1.2 * ZETA_2 * ZETA_2 * alpha);
    }
    return Gamma.trigamma(1) - (size > FAR ? 0 : Gamma.trigamma(FastMath.exp(size)));
  }
}
