package org.qsweep.internal.models.bmap;

import java.util.Optional;
import org.qsweep.model.Result;
import org.qsweep.model.Solver;

/** Denisova's matrix method for the state after a departure, extended to arbitrary times. */
final class Exact implements Solver<BmapQueue> {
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
    return "the matrix-analytic solution, with Ramaswami's numerically stable recursion";
  }

  @Override
  public Optional<String> declines(BmapQueue station) {
    return CostEstimate.obstacle(station);
  }

  @Override
  public double cost(BmapQueue station) {
    return CostEstimate.cost(station, 0.01, Budget.ofDistribution(station.arrivals()));
  }

  @Override
  public void solve(BmapQueue station, Result result) {
    Chain chain = Chain.solve(station);
    Means means = chain.means();
    Metrics.putWait(result, station, means.waiting() / station.arrivalRate());
    Metrics.putMean(result, station, Metrics.DEPARTURE_MEAN, means.leftBehind());
    // Little's law fixes the boundary more precisely than the mean cycle length, which is kept as a
    // check.
    result.put(Metrics.EMPTY, 1 - station.load());
    result.put(Metrics.MASS_ERROR, Math.abs((1 - station.load()) / means.empty() - 1));
    chain.putDiagnostics(result);
    Levels anyTime = chain.anyTime();
    Levels departures = chain.departures();
    Chain.putDistributions(result, anyTime, departures);
    ByPhase.put(result, chain, means, anyTime, departures);
  }
}
