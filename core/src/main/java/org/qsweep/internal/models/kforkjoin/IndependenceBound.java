package org.qsweep.internal.models.kforkjoin;

import java.util.Optional;
import org.qsweep.internal.theory.join.JoinMetrics;
import org.qsweep.model.Result;
import org.qsweep.model.Solver;

/**
 * From Xu and Zheng's survey, section 2.4. Every branch's sojourn falls as the gaps between
 * arrivals grow, so the sojourns are associated, and their maximum is stochastically below that of
 * independent ones.
 */
final class IndependenceBound implements Solver<ForkJoinSystem> {
  @Override
  public String name() {
    return "independence-bound";
  }

  @Override
  public Kind kind() {
    return Kind.UPPER_BOUND;
  }

  @Override
  public String description() {
    return "the product of the branches' distribution functions";
  }

  @Override
  public boolean givesLaw() {
    return true;
  }

  @Override
  public double cost(ForkJoinSystem fan) {
    return fan.distributionCost();
  }

  @Override
  public Optional<String> declines(ForkJoinSystem fan) {
    if (fan.servers() == 1) {
      return fan.notPlainForkJoin().or(fan::beyondGrid);
    }
    return fan.isMarkovian() || fan.neverWaits()
        ? fan.notPlainForkJoin()
        : Optional.of(
            "with several servers it needs exponential arrival and service distributions");
  }

  @Override
  public void solve(ForkJoinSystem fan, Result result) {
    JoinMetrics.putLaw(result, fan.sojourn().ranked(fan.branches(), fan.branches()), fan.tailAt());
    if (fan.branches() == 1 && fan.servers() == 1 && fan.arrival().isExponential()) {
      // The bound is tight here, so even the grid's small error could put it on the wrong side.
      result.put(JoinMetrics.RESPONSE_MEAN, fan.service().mean() + Exact.poissonWait(fan));
    }
  }
}
