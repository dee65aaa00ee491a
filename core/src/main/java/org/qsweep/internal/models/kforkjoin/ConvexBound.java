package org.qsweep.internal.models.kforkjoin;

import java.util.Optional;
import org.qsweep.distribution.Distribution;
import org.qsweep.internal.theory.join.JoinMetrics;
import org.qsweep.internal.theory.workload.Sojourns;
import org.qsweep.internal.theory.workload.SolvedTime;
import org.qsweep.model.Result;
import org.qsweep.model.Solver;

/**
 * From Xu and Zheng's survey, section 2.3. With single servers the response is a convex function of
 * the gaps, so even arrivals give a lower mean; they also make the branches independent. The convex
 * order says nothing of percentiles.
 */
final class ConvexBound implements Solver<ForkJoinSystem> {
  @Override
  public String name() {
    return "convex-bound";
  }

  @Override
  public Kind kind() {
    return Kind.LOWER_BOUND;
  }

  @Override
  public String description() {
    return "the mean response when the time between arrivals is replaced by its mean";
  }

  @Override
  public double cost(ForkJoinSystem fan) {
    return fan.distributionCost();
  }

  @Override
  public Optional<String> declines(ForkJoinSystem fan) {
    return fan.notFullJoin().or(fan::notSingleServers).or(fan::beyondGrid);
  }

  @Override
  public void solve(ForkJoinSystem fan, Result result) {
    Distribution even = Distribution.deterministic(fan.arrival().mean());
    int k = fan.branches();
    SolvedTime response =
        fan.splitMerge()
            ? Sojourns.ofSplitMerge(even, fan.service(), k, k, k)
            : Sojourns.ofSingleServer(even, fan.service()).ranked(k, k);
    result.put(JoinMetrics.RESPONSE_MEAN, response.mean());
    JoinMetrics.noteError(result, "the mean response", response.gridError());
  }
}
