package org.qsweep.internal.models.bmap;

import org.qsweep.distribution.Distribution;
import org.qsweep.internal.theory.queueing.SingleServer;
import org.qsweep.model.Result;
import org.qsweep.model.Solver;

/** M/G/1 at the same rate of jobs, which ignores both batches and bursts. */
final class Poisson implements Solver<BmapQueue> {
  private static final Arrivals POISSON = Arrivals.poisson();

  @Override
  public String name() {
    return "poisson";
  }

  @Override
  public Kind kind() {
    return Kind.APPROXIMATION;
  }

  @Override
  public String description() {
    return "Pollaczek-Khinchine: single Poisson arrivals at the same rate";
  }

  @Override
  public double cost(BmapQueue station) {
    return CostEstimate.cost(smoothed(station), 0.01, Budget.ofDistribution(POISSON));
  }

  @Override
  public void solve(BmapQueue station, Result result) {
    Distribution service = station.service();
    double wait = SingleServer.pollaczekKhinchine(station.load(), service.mean(), service.scv());
    Metrics.putWait(result, station, wait);
    Metrics.putMean(
        result, station, Metrics.DEPARTURE_MEAN, station.load() + station.arrivalRate() * wait);
    result.put(Metrics.EMPTY, 1 - station.load());
    Chain chain = Chain.solve(smoothed(station));
    Chain.putDistributions(result, chain.anyTime(), chain.departures());
  }

  private static BmapQueue smoothed(BmapQueue station) {
    return BmapQueue.atLoad(POISSON, station.service(), station.load());
  }
}
