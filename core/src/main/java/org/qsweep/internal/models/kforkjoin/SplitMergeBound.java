package org.qsweep.internal.models.kforkjoin;

import java.util.Optional;
import org.qsweep.internal.theory.join.JoinMetrics;
import org.qsweep.internal.theory.workload.Sojourns;
import org.qsweep.internal.theory.workload.SolvedTime;
import org.qsweep.model.Result;

/**
 * The M/G/1 queue whose service is the need-th shortest of k tasks (Joshi, Liu and Soljanin). No
 * task starts later in fork-join than it does there, so the bound holds for percentiles too.
 */
final class SplitMergeBound extends LaterFormula {
  SplitMergeBound() {
    super(
        "split-merge-bound",
        Kind.UPPER_BOUND,
        "the split-merge queue, in which no server goes on to the next job early");
  }

  @Override
  public Optional<String> declines(ForkJoinSystem fan) {
    if (fan.need() < fan.branches() && !fan.cancels() && !fan.neverWaits()) {
      return Optional.of("it needs the join to wait for all branches, or cancel: at-end");
    }
    return fan.notSteady()
        .or(fan::notPoisson)
        .or(fan::notSingleServers)
        .or(
            () -> {
              ForkJoinSystem held = held(fan);
              return held.load() < 1
                  ? held.beyondGrid()
                  : Optional.of("the split-merge queue is overloaded");
            });
  }

  @Override
  public void solve(ForkJoinSystem fan, Result result) {
    ForkJoinSystem held = held(fan);
    double leave = SolvedTime.of(fan.service()).ranked(fan.need(), fan.branches()).mean();
    result.put(JoinMetrics.RESPONSE_MEAN, Exact.poissonWait(held) + leave);
    JoinMetrics.putPercentiles(result, Exact.commonStartResponse(held), fan.tailAt());
  }

  private static ForkJoinSystem held(ForkJoinSystem fan) {
    return ForkJoinSystem.of(
        fan.branches(), fan.need(), 1, true, fan.cancels(), fan.arrival(), fan.service());
  }

  @Override
  public double cost(ForkJoinSystem fan) {
    return Sojourns.GRID_COST;
  }

  @Override
  public boolean givesLaw() {
    return true;
  }
}
