package org.qsweep.internal.models.system;

import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qsweep.distribution.Distribution;
import org.qsweep.internal.theory.events.Discipline;
import org.qsweep.internal.theory.events.Dispatch;
import org.qsweep.internal.theory.events.Station;
import org.qsweep.internal.theory.queueing.MultiServer;
import org.qsweep.internal.theory.workload.RenewalArrivals;
import org.qsweep.internal.theory.workload.Sojourns;

/** The exact results for open classes that each visit the same station once. */
final class OneStation {
  private final Chains chains;
  private final int index;
  private final Station station;
  private final Distribution[] services;

  /** By class: the arrival rate at one instance. */
  private final double[] rates;

  OneStation(Chains chains, int index) {
    this.chains = chains;
    this.index = index;
    station = chains.stations.get(index);
    services =
        chains.stopsAt(index).stream().map(Chains.Stop::service).toArray(Distribution[]::new);
    rates =
        chains.classes.stream()
            .mapToDouble(each -> each.arrivalRate() / station.instances())
            .toArray();
  }

  Optional<Exact.Plan> plan() {
    if (station.hasInfiniteServers() || Stream.of(services).anyMatch(time -> time.mean() == 0)) {
      return Optional.empty();
    }
    Distribution gap = gapAtInstance();
    Discipline discipline = station.discipline();
    if (gap == null) {
      return Optional.empty();
    }
    boolean oneLevel = services.length == 1 && discipline != Discipline.SRPT;
    if (chains.hasOneExponentialService(index)
        && (oneLevel || discipline == Discipline.FIFO || discipline == Discipline.LIFO)) {
      double cost = RenewalArrivals.cost(gap, station.servers());
      return Optional.of(new Exact.Plan(cost, () -> exponentialService(gap)));
    } else if (!gap.isExponential() || discipline == Discipline.PS) {
      return Optional.empty();
    } else if (station.servers() == 1) {
      return Optional.of(
          discipline == Discipline.SRPT
              ? new Exact.Plan(2e7 * services.length, this::shortestRemaining)
              : new Exact.Plan(1e4, this::byPriority));
    }
    return discipline == Discipline.PRIORITY && chains.hasOneExponentialService(index)
        ? Optional.of(new Exact.Plan(1e4, this::byPriority))
        : Optional.empty();
  }

  /** The time between the arrivals at one instance, if they are a renewal process that we know. */
  private @Nullable Distribution gapAtInstance() {
    boolean poisson = chains.classes.stream().allMatch(each -> each.pause().isExponential());
    if (!poisson && (services.length > 1 || hasDelays())) {
      return null;
    }
    Distribution gap =
        poisson
            ? Distribution.exponential(1 / chains.openRate(index))
            : chains.classes.get(0).pause();
    int instances = station.instances();
    if (instances == 1) {
      return gap;
    } else if (station.dispatch() == Dispatch.ROUND_ROBIN) {
      return gap.isGamma() || gap.variance() == 0
          ? Distribution.gamma(instances * gap.mean(), gap.scv() / instances)
          : null;
    }
    return poisson && (station.dispatch() == Dispatch.RANDOM || station.choices() == 1)
        ? Distribution.exponential(instances * gap.mean())
        : null;
  }

  private boolean hasDelays() {
    return DoubleStream.of(chains.delays).anyMatch(delay -> delay > 0);
  }

  /** GI/M/N. Its mean is the same in any order of service that does not look at the work. */
  private Solution exponentialService(Distribution gap) {
    double mean = services[0].mean();
    RenewalArrivals wait =
        RenewalArrivals.solve(gap, mean, station.servers(), chains.openLoad(index));
    Solution solution = new Solution(chains);
    solution.addWait(index, wait.probability() / wait.rate());
    Discipline discipline = station.discipline();
    if (!hasDelays() && discipline != Discipline.LIFO && discipline != Discipline.PS) {
      solution.response =
          Sojourns.afterExponentialWait(wait.probability(), wait.rate() * mean, mean);
    }
    return solution;
  }

  /**
   * Cobham's formula: class k waits R/((1 − σ_{k−1})(1 − σ_k)), where σ_k is the load of the
   * classes up to k and R the mean time until a server comes free. With preemption R counts only
   * those classes, and the service is stretched. With one level it is that of Pollaczek and
   * Khinchine.
   */
  private Solution byPriority() {
    Solution solution = new Solution(chains);
    boolean preempts = station.discipline() == Discipline.PREEMPTIVE;
    boolean ranks = preempts || station.discipline() == Discipline.PRIORITY;
    double load = chains.openLoad(index);
    double above = 0;
    for (int c = 0; c < services.length; c++) {
      double mean = services[c].mean();
      double through = ranks ? above + rates[c] * mean / station.servers() : load;
      double residual =
          station.servers() == 1
              ? residualWork(preempts ? c + 1 : services.length)
              : MultiServer.erlangC(station.servers(), load) * mean / station.servers();
      solution.residences[c][index] =
          residual / ((1 - above) * (1 - through)) + (preempts ? mean / (1 - above) : mean);
      above = ranks ? through : 0;
    }
    return solution;
  }

  private double residualWork(int classes) {
    double sum = 0;
    for (int c = 0; c < classes; c++) {
      sum += rates[c] * services[c].moment(2) / 2;
    }
    return sum;
  }

  private Solution shortestRemaining() {
    Solution solution = new Solution(chains);
    double[] responses = new ShortestRemaining(rates, services).meanResponses();
    for (int c = 0; c < responses.length; c++) {
      solution.residences[c][index] = responses[c];
    }
    return solution;
  }
}
