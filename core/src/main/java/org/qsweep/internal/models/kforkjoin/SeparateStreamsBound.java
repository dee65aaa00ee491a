package org.qsweep.internal.models.kforkjoin;

import java.util.Optional;
import org.qsweep.distribution.Distribution;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.internal.theory.join.JoinMetrics;
import org.qsweep.internal.theory.workload.Sojourns;
import org.qsweep.internal.theory.workload.SolvedTime;
import org.qsweep.model.Result;
import org.qsweep.model.Solver;

/**
 * From Xu and Zheng's survey, section 2.3. Let each branch have independent gaps of its own, whose
 * average over the branches is the real gap. By Jensen's inequality the mean of the longest sojourn
 * can then only grow. For a gamma distribution such gaps are gamma too, with k times the scv.
 */
final class SeparateStreamsBound implements Solver<ForkJoinSystem> {
  /** Past this scv nearly every gap is 0 in a double. */
  private static final int MOST_SCV = 1000;

  /** Past this one the grid, which any service but the exponential needs, is off by over 0.2%. */
  private static final int MOST_SCV_ON_GRID = 200;

  @Override
  public String name() {
    return "separate-streams-bound";
  }

  @Override
  public Kind kind() {
    return Kind.UPPER_BOUND;
  }

  @Override
  public String description() {
    return "the mean response under independent arrival streams whose average is the real one";
  }

  @Override
  public double cost(ForkJoinSystem fan) {
    return Math.max(2e6, fan.distributionCost());
  }

  @Override
  public Optional<String> declines(ForkJoinSystem fan) {
    if (!fan.arrival().isGamma() && fan.arrival().variance() > 0) {
      return Optional.of("it needs gamma arrivals, such as exponential or Erlang ones");
    }
    int most = fan.service().isExponential() ? MOST_SCV : MOST_SCV_ON_GRID;
    if (fan.branches() * fan.arrival().scv() > most) {
      return Optional.of("branches times the arrivals' scv must be at most " + Numbers.count(most));
    }
    return fan.notPlainForkJoin().or(fan::notSingleServers).or(fan::beyondGrid);
  }

  @Override
  public void solve(ForkJoinSystem fan, Result result) {
    int k = fan.branches();
    if (k == 1 && fan.arrival().isExponential()) {
      result.put(JoinMetrics.RESPONSE_MEAN, fan.service().mean() + Exact.poissonWait(fan));
      return;
    }
    Distribution own = Distribution.gamma(fan.arrival().mean(), k * fan.arrival().scv());
    SolvedTime response = Sojourns.ofSingleServer(own, fan.service()).ranked(k, k);
    result.put(JoinMetrics.RESPONSE_MEAN, response.mean());
    JoinMetrics.noteError(result, "the mean response", response.gridError());
  }
}
