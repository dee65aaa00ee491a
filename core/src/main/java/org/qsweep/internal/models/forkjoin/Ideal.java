package org.qsweep.internal.models.forkjoin;

import java.util.Optional;
import org.qsweep.model.Result;
import org.qsweep.model.Solver;

/**
 * The exact results without the monitor's time. The monitor does not act on the branches, so it can
 * only add to each job's wait.
 */
final class Ideal implements Solver<ForkJoinSystem> {
  private final Exact exact = new Exact();

  @Override
  public String name() {
    return "ideal";
  }

  @Override
  public Kind kind() {
    return Kind.LOWER_BOUND;
  }

  @Override
  public String description() {
    return "exact if the monitor takes no time, and a lower bound otherwise";
  }

  @Override
  public boolean isUsual() {
    return false;
  }

  @Override
  public boolean givesLaw() {
    return true;
  }

  @Override
  public Optional<String> declines(ForkJoinSystem network) {
    return exact.declines(withoutMonitor(network));
  }

  @Override
  public double cost(ForkJoinSystem network) {
    return exact.cost(withoutMonitor(network));
  }

  @Override
  public Optional<String> sharedSolution(ForkJoinSystem network) {
    return exact.sharedSolution(withoutMonitor(network));
  }

  @Override
  public void solve(ForkJoinSystem network, Result result) {
    exact.solve(withoutMonitor(network), result);
  }

  private static ForkJoinSystem withoutMonitor(ForkJoinSystem network) {
    return new ForkJoinSystem(
        network.arrivalRate(),
        network.a(),
        network.b(),
        network.shared(),
        Optional.empty(),
        false,
        network.tailAt());
  }
}
