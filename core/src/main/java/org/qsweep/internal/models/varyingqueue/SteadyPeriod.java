package org.qsweep.internal.models.varyingqueue;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.FastMath;
import org.qsweep.internal.foundation.numeric.Erlang;

/**
 * One period as a steady state of its own: Erlang C, or Erlang A with a patience. For the latter
 * let a = Nμ/θ, y = λ/θ and A(y) = Σ y^k / ((a + 1)…(a + k)), the weight of all states in which an
 * arrival waits.
 */
final class SteadyPeriod {
  private final Workload workload;
  private final double rate;
  private final int servers;
  private final double fullRate;

  SteadyPeriod(Workload workload, double rate, int servers) {
    this.workload = workload;
    this.rate = rate;
    this.servers = servers;
    fullRate = servers * workload.serviceRate();
  }

  boolean isOverloaded() {
    return workload.patience() == null && !(rate < fullRate * (1 - 1e-13));
  }

  double serviceLevel() {
    return isOverloaded() ? 0 : Waits.serviceLevel(workload, offeredWait(), true);
  }

  PeriodFigures figures() {
    if (isOverloaded()) {
      return new PeriodFigures(null, Double.NaN, Double.NaN, servers, fullRate);
    }
    Waits waits = Waits.of(workload, offeredWait(), 1 / (fullRate + workload.abandonRate()), true);
    double throughput = rate * waits.served();
    double busy = throughput / workload.serviceRate();
    return new PeriodFigures(
        waits, rate * waits.mean(), rate * waits.mean() + busy, busy, throughput);
  }

  /** The probability that a job of endless patience waits longer than x. */
  private DoubleUnaryOperator offeredWait() {
    double theta = workload.abandonRate();
    if (servers == 0 || rate == 0) {
      return x -> servers == 0 ? 1 : 0;
    } else if (theta == 0) {
      double waiting = Erlang.c(servers, rate / fullRate);
      return x -> waiting * FastMath.exp(-(fullRate - rate) * x);
    }
    double a = fullRate / theta;
    double y = rate / theta;
    double logWaiting = logSeries(a, y);
    double free = 1 / Erlang.b(servers, rate / workload.serviceRate()) - 1;
    double waiting = Double.isInfinite(free) ? 0 : 1 / (1 + free * FastMath.exp(-logWaiting));
    return x -> {
      double gone = -y * FastMath.expm1(-theta * x);
      double later = y * FastMath.exp(-theta * x);
      return later > a + 1
          ? waiting * Gamma.regularizedGammaP(a, later) / Gamma.regularizedGammaP(a, y)
          : waiting * FastMath.exp(logSeries(a, later) - logWaiting + gone - fullRate * x);
    };
  }

  /** log A(y). */
  private static double logSeries(double a, double y) {
    if (y > a + 1) {
      return FastMath.log(Gamma.regularizedGammaP(a, y))
          + Gamma.logGamma(a + 1)
          + y
          - a * FastMath.log(y);
    }
    double sum = 1;
    double term = 1;
    for (long k = 1; term > 1e-17 * sum; k++) {
      term *= y / (a + k);
      sum += term;
    }
    return FastMath.log(sum);
  }
}
