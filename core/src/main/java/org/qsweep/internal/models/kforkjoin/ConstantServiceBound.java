package org.qsweep.internal.models.kforkjoin;

import java.util.Optional;
import org.qsweep.distribution.Distribution;
import org.qsweep.internal.theory.join.JoinMetrics;
import org.qsweep.internal.theory.queueing.SingleServer;
import org.qsweep.internal.theory.workload.Sojourns;
import org.qsweep.internal.theory.workload.SolvedTime;
import org.qsweep.model.Result;
import org.qsweep.model.Solver;

/**
 * From Xu and Zheng's survey, section 2.3. The response is a convex function of the service times
 * too, so their mean in their place gives a lower mean. All branches are then one and the same
 * G/D/1 queue.
 */
final class ConstantServiceBound implements Solver<ForkJoinSystem> {
  @Override
  public String name() {
    return "constant-service-bound";
  }

  @Override
  public Kind kind() {
    return Kind.LOWER_BOUND;
  }

  @Override
  public String description() {
    return "the mean response when each service time is replaced by its mean";
  }

  @Override
  public double cost(ForkJoinSystem fan) {
    return fan.arrival().isExponential() ? Solver.super.cost(fan) : Sojourns.GRID_COST;
  }

  @Override
  public Optional<String> declines(ForkJoinSystem fan) {
    return fan.notFullJoin()
        .or(fan::notSingleServers)
        .or(() -> Sojourns.beyondGrid(load(fan), constant(fan)));
  }

  private static double load(ForkJoinSystem fan) {
    return fan.service().mean() / fan.arrival().mean();
  }

  private static Distribution constant(ForkJoinSystem fan) {
    return Distribution.deterministic(fan.service().mean());
  }

  @Override
  public void solve(ForkJoinSystem fan, Result result) {
    double service = fan.service().mean();
    if (fan.arrival().isExponential()) {
      result.put(
          JoinMetrics.RESPONSE_MEAN,
          service + SingleServer.pollaczekKhinchine(load(fan), service, 0));
      return;
    }
    SolvedTime response = Sojourns.ofSingleServer(fan.arrival(), constant(fan));
    result.put(JoinMetrics.RESPONSE_MEAN, response.mean());
    JoinMetrics.noteError(result, "the mean response", response.gridError());
  }
}
