package org.qsweep.internal.models.system;

import java.util.Optional;
import org.qsweep.internal.theory.events.RequestClass;
import org.qsweep.internal.theory.events.ServiceSystem;
import org.qsweep.model.Result;
import org.qsweep.model.Solver;

/**
 * A closed class of N users has a throughput of at most min(N/(D + Z), 1/D_max). D is the time of a
 * request that never waits, Z the think time, and D_max the largest demand on one server.
 */
final class AsymptoticBound implements Solver<ServiceSystem> {
  @Override
  public String name() {
    return "asymptotic-bound";
  }

  @Override
  public Kind kind() {
    return Kind.UPPER_BOUND;
  }

  @Override
  public String description() {
    return "on the throughput of a closed class: min(N / (D + Z), 1 / D_max)";
  }

  @Override
  public Optional<String> declines(ServiceSystem system) {
    if (system.schedule().isPresent()) {
      return Optional.of(ScheduledRun.NOT_STEADY);
    }
    if (system.classes().stream().allMatch(RequestClass::isOpen)) {
      return Optional.of("it needs a closed class");
    }
    return Chains.nothingFails(system)
        ? Chains.obstacle(system)
        : Optional.of("it does not hold with a timeout or a capacity");
  }

  @Override
  public void solve(ServiceSystem system, Result result) {
    Chains chains = new Chains(system);
    for (int c : chains.closed()) {
      result.node(chains.classes.get(c).name()).put(Metrics.THROUGHPUT, of(chains, c));
    }
    if (chains.classes.size() == 1) {
      result.put(Metrics.THROUGHPUT, of(chains, 0));
    }
  }

  /** The bound for a closed class. */
  static double of(Chains chains, int c) {
    RequestClass each = chains.classes.get(c);
    double bound = each.users() / (chains.unhinderedResponse(c) + each.pause().mean());
    for (int s = 0; s < chains.stations.size(); s++) {
      bound = Math.min(bound, chains.stations.get(s).allServers() / chains.demands[c][s]);
    }
    return bound;
  }
}
