package org.qsweep.internal.models.system;

import java.util.Optional;
import org.qsweep.internal.theory.events.Dispatch;
import org.qsweep.internal.theory.events.ServiceSystem;
import org.qsweep.internal.theory.events.Station;
import org.qsweep.model.Result;
import org.qsweep.model.Solver;

/**
 * The shortest of d queues among infinitely many single servers (Vvedenskaya, Dobrushin and
 * Karpelevich; Mitzenmacher). The mean response is E[S] Σ_{i ≥ 1} ρ^((d^i − d)/(d − 1)).
 */
final class MeanField implements Solver<ServiceSystem> {
  @Override
  public String name() {
    return "mean-field";
  }

  @Override
  public Kind kind() {
    return Kind.APPROXIMATION;
  }

  @Override
  public String description() {
    return "the shortest of d queues among infinitely many single exponential servers";
  }

  @Override
  public Optional<String> declines(ServiceSystem system) {
    if (system.schedule().isPresent()) {
      return Optional.of(ScheduledRun.NOT_STEADY);
    }
    Chains chains = new Chains(system);
    boolean fits =
        chains.allOpen()
            && system.stations().stream().anyMatch(station -> station.instances() > 1)
            && system.stations().stream()
                .allMatch(
                    station ->
                        station.servers() == 1 && station.dispatch() != Dispatch.ROUND_ROBIN);
    return fits
        ? Chains.obstacle(system).or(chains::overload)
        : Optional.of(
            "it needs open classes, and random or shortest-queue dispatch among single servers");
  }

  @Override
  public void solve(ServiceSystem system, Result result) {
    Chains chains = new Chains(system);
    Solution solution = new Solution(chains);
    for (int s = 0; s < chains.stations.size(); s++) {
      Station station = chains.stations.get(s);
      int choices = station.dispatch() == Dispatch.RANDOM ? 1 : station.choices();
      if (chains.openLoad(s) > 0) {
        double mean = chains.openWork(s) / chains.openRate(s);
        solution.addWait(s, mean * tasksAhead(chains.openLoad(s), choices));
      }
    }
    solution.report(result);
  }

  /** The sum from i = 2 on. Each of its terms is (ρ × the one before)^d. */
  private static double tasksAhead(double load, int choices) {
    if (choices == 1) {
      return load / (1 - load);
    }
    double sum = 0;
    for (double term = 1; term > 1e-18 * sum; ) {
      term = StrictMath.pow(load * term, choices);
      sum += term;
    }
    return sum;
  }
}
