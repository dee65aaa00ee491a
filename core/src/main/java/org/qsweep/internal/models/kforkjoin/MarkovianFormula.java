package org.qsweep.internal.models.kforkjoin;

import java.util.Optional;
import org.qsweep.internal.theory.join.JoinMetrics;
import org.qsweep.model.Result;
import org.qsweep.model.Solver;

/** An approximation of the mean response of k M/M/1 branches. */
abstract class MarkovianFormula implements Solver<ForkJoinSystem> {
  /** The mean response, in mean sojourns of one branch. */
  abstract double stretch(int branches, double load);

  /** H_k: the mean of the longest of k exponential times of mean 1. */
  static double harmonic(int k) {
    double sum = 0;
    for (int i = k; i > 0; i--) {
      sum += 1.0 / i;
    }
    return sum;
  }

  @Override
  public final Kind kind() {
    return Kind.APPROXIMATION;
  }

  @Override
  public final Optional<String> declines(ForkJoinSystem fan) {
    return fan.notMarkovian().or(fan::notPlainForkJoin).or(fan::notSingleServers);
  }

  @Override
  public final void solve(ForkJoinSystem fan, Result result) {
    result.put(
        JoinMetrics.RESPONSE_MEAN,
        stretch(fan.branches(), fan.load()) * fan.service().mean() / (1 - fan.load()));
  }
}
