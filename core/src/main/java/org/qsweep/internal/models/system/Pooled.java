package org.qsweep.internal.models.system;

import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qsweep.distribution.Distribution;
import org.qsweep.distribution.Law;
import org.qsweep.internal.theory.events.RequestClass;
import org.qsweep.internal.theory.events.ServiceSystem;
import org.qsweep.internal.theory.queueing.MultiServer;
import org.qsweep.internal.theory.workload.Sojourns;
import org.qsweep.model.Result;
import org.qsweep.model.Solver;

/** The spreadsheet's answer: each station is one M/M/c queue with the servers of all instances. */
final class Pooled implements Solver<ServiceSystem> {
  @Override
  public String name() {
    return "pooled";
  }

  @Override
  public Kind kind() {
    return Kind.APPROXIMATION;
  }

  @Override
  public String description() {
    return "each station as one M/M/c queue with all its servers; ignores timeouts and retries";
  }

  @Override
  public Optional<String> declines(ServiceSystem system) {
    if (system.schedule().isPresent()) {
      return Optional.of(ScheduledRun.NOT_STEADY);
    }
    return system.classes().stream().allMatch(RequestClass::isOpen)
        ? Chains.obstacle(system).or(() -> new Chains(system).overload())
        : Optional.of("it needs open classes");
  }

  @Override
  public void solve(ServiceSystem system, Result result) {
    Chains chains = new Chains(system);
    Solution solution = new Solution(chains);
    for (int s = 0; s < chains.stations.size(); s++) {
      if (chains.openLoad(s) > 0) {
        solution.addWait(
            s, MultiServer.meanWait(servers(chains, s), chains.openLoad(s), mean(chains, s)));
      }
    }
    chains.onlyStation().ifPresent(s -> solution.response = response(chains, s));
    solution.report(result);
  }

  /** That of M/M/c, if nothing else adds to it and it is that of every class. */
  private static @Nullable Law response(Chains chains, int s) {
    double mean = chains.demands[0][s];
    if (mean == 0
        || DoubleStream.of(chains.delays).anyMatch(delay -> delay > 0)
        || Stream.of(chains.demands).anyMatch(demands -> demands[s] != mean)) {
      return null;
    }
    return chains.stations.get(s).hasInfiniteServers()
        ? Distribution.exponential(mean)
        : Sojourns.ofMultiServer(servers(chains, s), chains.openLoad(s), mean);
  }

  private static int servers(Chains chains, int s) {
    return (int) chains.stations.get(s).allServers();
  }

  private static double mean(Chains chains, int s) {
    return chains.openWork(s) / chains.openRate(s);
  }
}
