package org.qsweep.internal.models.kforkjoin;

import java.util.Optional;
import org.qsweep.internal.theory.join.JoinMetrics;
import org.qsweep.model.Result;

/**
 * Wang, Li, Shen and Zhou's linear transformation: Σ (−1)^(i−need) C(i−1, need−1) C(k, i) T_i over
 * i from need to k, where T_i is the mean response of i branches by {@link NelsonTantawi}, and T_1
 * that of M/M/1.
 *
 * <p>The sum as it stands loses all its digits by k = 60. But T_i is linear in H_i, and the same
 * sum turns H_i into H_k − H_(k−need), the mean of that order statistic of exponential times. So it
 * has a closed form.
 */
final class Wang extends LaterFormula {
  Wang() {
    super(
        "wang",
        Kind.APPROXIMATION,
        "nelson-tantawi, extended to any value of need by an identity of order statistics");
  }

  @Override
  public Optional<String> declines(ForkJoinSystem fan) {
    if (fan.cancels()) {
      return Optional.of("it does not cover cancelling");
    }
    return fan.notMarkovian()
        .or(fan::notSteady)
        .or(fan::notForkJoin)
        .or(fan::notSingleServers)
        .or(
            () ->
                stretch(fan) > 0
                    ? Optional.empty()
                    : Optional.of("its alternating sum is negative here"));
  }

  @Override
  public void solve(ForkJoinSystem fan, Result result) {
    result.put(JoinMetrics.RESPONSE_MEAN, stretch(fan) * fan.service().mean() / (1 - fan.load()));
  }

  /** The mean response, in mean sojourns of one branch. */
  private static double stretch(ForkJoinSystem fan) {
    int k = fan.branches();
    double ranked = MarkovianFormula.harmonic(k) - MarkovianFormula.harmonic(k - fan.need());
    // Only a need of 1 has a term for one branch, at which Nelson and Tantawi's formula is not
    // exact.
    double first = fan.need() == 1 ? k * (1 - NelsonTantawi.ofHarmonic(1, fan.load())) : 0;
    return NelsonTantawi.ofHarmonic(ranked, fan.load()) + first;
  }
}
