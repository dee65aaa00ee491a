package org.qsweep.internal.models.flow;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.util.FastMath;
import org.qsweep.distribution.Distribution;
import org.qsweep.distribution.Law;
import org.qsweep.internal.theory.workload.SolvedTime;

/**
 * Independent, stationary renewal flows, merged into one.
 *
 * @param flows the distribution of each flow's intervals
 * @param keep the probability that an event of the merged flow is kept
 */
record Superposition(List<Distribution> flows, double keep) {
  /** The rate before thinning. */
  double rate() {
    return flows.stream().mapToDouble(flow -> 1 / flow.mean()).reduce(0, Double::sum);
  }

  /**
   * Whether the merged intervals have a variance. A long one needs a lull in every flow, so they do
   * if one flow's have, or if the powers with which the chances of a lull fall add up to above 1.
   */
  boolean hasVariance() {
    double power = 0;
    for (Distribution flow : flows) {
      if (Double.isFinite(flow.variance())) {
        return true;
      }
      double far = 1e6 * flow.mean();
      power += FastMath.log(flow.excess(far) / flow.excess(1e6 * far)) / FastMath.log(1e6);
    }
    return power > 1 + 1e-9;
  }

  /** The distribution of the kept intervals, if nothing is thinned or all flows are Poisson. */
  Optional<Law> intervalDistribution() {
    if (flows.stream().allMatch(Distribution::isExponential)) {
      return Optional.of(Distribution.exponential(1 / (rate() * keep)));
    }
    if (keep < 1) {
      return Optional.empty();
    }
    return Optional.of(
        flows.size() == 1 ? flows.get(0) : SolvedTime.of(this::survival, 1 / rate()));
  }

  /**
   * The probability that a merged interval exceeds t (Bakhareva, equation 2): Σ_i (λ_i / λ) P(X_i
   * &gt; t) Π_(j ≠ i) λ_j E[max(X_j − t, 0)]. After an event of flow i, both its own next interval
   * and the residual interval of every other flow must exceed t.
   */
  private double survival(double t) {
    double lull = 1;
    double sum = 0;
    for (Distribution flow : flows) {
      double rest = flow.excess(t) / flow.mean();
      sum = sum * rest + lull * flow.survival(t) / flow.mean();
      lull *= rest;
    }
    return Math.min(1, sum / rate());
  }
}
