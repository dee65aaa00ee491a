package org.qsweep.internal.models.kforkjoin;

import java.util.Optional;
import org.apache.commons.math3.util.FastMath;
import org.qsweep.internal.theory.join.JoinMetrics;
import org.qsweep.model.Result;

/**
 * m + σ·√6·ln(k)/π (Thomasian): the mean of the longest of k independent Gumbel times that have one
 * branch's mean m and standard deviation σ.
 */
final class ExtremeValue extends LaterFormula {
  ExtremeValue() {
    super(
        "extreme-value",
        Kind.APPROXIMATION,
        "the maximum of k Gumbel times, each with the mean and variance of an M/G/1 branch");
  }

  @Override
  public Optional<String> declines(ForkJoinSystem fan) {
    return BranchMoments.whyNot(fan);
  }

  @Override
  public void solve(ForkJoinSystem fan, Result result) {
    BranchMoments one = BranchMoments.of(fan);
    result.put(
        JoinMetrics.RESPONSE_MEAN,
        one.mean() + one.deviation() * Math.sqrt(6) * FastMath.log(fan.branches()) / Math.PI);
  }
}
