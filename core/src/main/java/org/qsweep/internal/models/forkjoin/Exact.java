package org.qsweep.internal.models.forkjoin;

import java.util.Optional;
import org.qsweep.internal.theory.tails.TailAt;
import org.qsweep.internal.theory.twobranch.MarkovQueue;
import org.qsweep.internal.theory.twobranch.QueueLengths;
import org.qsweep.internal.theory.twobranch.TwoBranches;
import org.qsweep.model.Result;
import org.qsweep.model.Solver;

/**
 * The true distribution of the synchronizer's wait, from the joint distribution of the two queue
 * lengths.
 */
final class Exact implements Solver<ForkJoinSystem> {
  /**
   * A sojourn without a wait is independent of the other branch. So where waits are rarer than this
   * in one branch, the approximation is off by less than twice as much.
   */
  private static final double RARE = 1e-14;

  @Override
  public String name() {
    return "exact";
  }

  @Override
  public Kind kind() {
    return Kind.EXACT;
  }

  @Override
  public String description() {
    return "the exact distribution; handles loads up to 0.9999 and 10,000 or more servers per branch";
  }

  @Override
  public boolean givesLaw() {
    return true;
  }

  @Override
  public Optional<String> declines(ForkJoinSystem network) {
    return network.monitor().isPresent() || dependence(network) < RARE
        ? network.whyNotIdeal()
        : TwoBranches.declines(station(network.a()), station(network.b()));
  }

  @Override
  public double cost(ForkJoinSystem network) {
    return dependence(network) < RARE
        ? Solver.super.cost(network)
        : TwoBranches.cost(station(network.a()), station(network.b()));
  }

  @Override
  public Optional<String> sharedSolution(ForkJoinSystem network) {
    return dependence(network) < RARE
        ? Optional.empty()
        : Optional.of(TwoBranches.key(station(network.a()), station(network.b())));
  }

  @Override
  public void solve(ForkJoinSystem network, Result result) {
    double dependence = dependence(network);
    if (dependence < RARE) {
      new Independent().solve(network, result);
      result.put(Metrics.SOLVER_ERROR, 2 * dependence);
      return;
    }
    TwoBranches solution =
        TwoBranches.solve(network.arrivalRate(), station(network.a()), station(network.b()));
    Metrics.putMeans(
        result,
        network,
        solution.waitMean(),
        Independent.sojourn(network.a()),
        Independent.sojourn(network.b()));
    result.put(Metrics.CORRELATION, solution.correlation());
    result.put(Metrics.SOLVER_ERROR, solution.error());
    result.putLaw(Metrics.SYNC_WAIT, solution.waitDistribution());
    network.tailAt().put(result, TailAt.SYNC_WAIT, solution.waitDistribution());
    network.tailAt().put(result, TailAt.RESPONSE, solution.responseDistribution());
    JointDistribution.of(network, result)
        .ifPresent(
            joint ->
                joint.put(
                    result, new QueueLengths(station(network.a()), station(network.b()))::row));
  }

  private static double dependence(ForkJoinSystem network) {
    return network.shared()
        ? Math.min(network.a().waitProbability(), network.b().waitProbability())
        : 0;
  }

  private static MarkovQueue station(Branch branch) {
    return new MarkovQueue(branch.servers(), branch.load());
  }
}
