package org.qsweep.internal.models.system;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.qsweep.internal.theory.events.RequestClass;
import org.qsweep.internal.theory.events.ServiceSystem;
import org.qsweep.internal.theory.events.Station;
import org.qsweep.model.Result;
import org.qsweep.model.Solver;

/**
 * Approximate mean value analysis (Schweitzer; Bard): a request of a class of N users finds (N −
 * 1)/N of that class's mean queue. An instance of c servers counts as one server that is c times as
 * fast, and a delay for the rest of the service (Seidmann, Schweitzer and Shalev-Oren).
 */
final class Schweitzer implements Solver<ServiceSystem> {
  private static final int MOST_PASSES = 10_000_000;
  private static final double TOLERANCE = 1e-13;

  @Override
  public String name() {
    return "schweitzer";
  }

  @Override
  public Kind kind() {
    return Kind.APPROXIMATION;
  }

  @Override
  public String description() {
    return "approximate mean value analysis, with Q(N - 1) = Q(N) (N - 1) / N";
  }

  @Override
  public Optional<String> declines(ServiceSystem system) {
    if (system.schedule().isPresent()) {
      return Optional.of(ScheduledRun.NOT_STEADY);
    }
    return Mva.obstacle(system);
  }

  @Override
  public void solve(ServiceSystem system, Result result) {
    Chains chains = new Chains(system);
    Solution solution = new Solution(chains);
    // By class and station: the closed classes' tasks at the fast server of one instance.
    double[][] queues = new double[chains.classes.size()][chains.stations.size()];
    double[] loads =
        IntStream.range(0, chains.stations.size()).mapToDouble(chains::openLoad).toArray();
    for (int pass = 0; improve(chains, loads, solution, queues) > TOLERANCE; pass++) {
      if (pass == MOST_PASSES) {
        throw new IllegalStateException("the queue lengths do not converge");
      }
    }
    solution.report(result);
  }

  /** Makes one pass, and gives the largest change of a queue, as a share of 1 plus its length. */
  private static double improve(
      Chains chains, double[] loads, Solution solution, double[][] queues) {
    double[] totals = new double[loads.length];
    for (double[] own : queues) {
      Arrays.setAll(totals, s -> totals[s] + own[s]);
    }
    double change = 0;
    double[] stays = new double[loads.length];
    for (int c = 0; c < queues.length; c++) {
      RequestClass each = chains.classes.get(c);
      for (int s = 0; s < loads.length; s++) {
        double fast = chains.demands[c][s] / chains.stations.get(s).servers();
        double found = totals[s] - (each.isOpen() ? 0 : queues[c][s] / each.users());
        stays[s] = fast * (1 + found) / (1 - loads[s]);
        solution.residences[c][s] = chains.demands[c][s] - fast + stays[s];
      }
      if (!each.isOpen()) {
        solution.throughputs[c] = each.users() / (each.pause().mean() + solution.responseOf(c));
        for (int s = 0; s < loads.length; s++) {
          Station station = chains.stations.get(s);
          double queue =
              station.hasInfiniteServers()
                  ? 0
                  : solution.throughputs[c] * stays[s] / station.instances();
          change = Math.max(change, Math.abs(queue - queues[c][s]) / (1 + queue));
          queues[c][s] = queue;
        }
      }
    }
    return change;
  }
}
