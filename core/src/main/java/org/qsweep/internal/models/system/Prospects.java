package org.qsweep.internal.models.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qsweep.distribution.Distribution;
import org.qsweep.internal.theory.events.Discipline;
import org.qsweep.internal.theory.events.Dispatch;
import org.qsweep.internal.theory.events.RequestClass;
import org.qsweep.internal.theory.events.ServiceSystem;
import org.qsweep.internal.theory.events.Station;
import org.qsweep.internal.theory.events.Step;
import org.qsweep.internal.theory.queueing.FifoStation;
import org.qsweep.internal.theory.queueing.WorkloadControls;
import org.qsweep.model.Metric;
import org.qsweep.model.Parameter;
import org.qsweep.model.Tail;

/**
 * What can be told of a run before it starts: where it will be busy, what it costs, and which rare
 * times weigh on its means. It takes each visit by itself, so the figures are rough.
 */
final class Prospects {
  /** More stations would cost each request more than their controls explain. */
  private static final int CONTROLLED = 3;

  private static final List<Metric> STAYS =
      List.of(Metrics.RESPONSE_MEAN, Metrics.IN_SYSTEM_MEAN, Metrics.SOJOURN_MEAN);

  private final ServiceSystem system;
  private final Chains chains;
  private final boolean plainAndOpen;

  /** By class, the requests in a unit of time; for a closed class, at most. */
  private final double[] rates;

  private final double totalRate;

  Prospects(ServiceSystem system) {
    this.system = system;
    chains = new Chains(system);
    plainAndOpen = chains.allOpen() && Chains.describe(system) && ScheduledRun.repeats(system);
    rates = new double[chains.classes.size()];
    Arrays.setAll(
        rates,
        c ->
            chains.classes.get(c).isOpen()
                ? chains.classes.get(c).arrivalRate()
                : AsymptoticBound.of(chains, c));
    totalRate = DoubleStream.of(rates).reduce(0, Double::sum);
  }

  private double work(int station) {
    return chains.stopsAt(station).stream()
        .mapToDouble(stop -> rate(stop) * stop.service().mean())
        .reduce(0, Double::sum);
  }

  private double rate(Chains.Stop stop) {
    return rates[stop.requestClass()] * stop.probability() * stop.visit().need();
  }

  /** The stations that have visitors, from the highest load to the lowest. */
  IntStream busiest() {
    double[] loads = new double[chains.stations.size()];
    Arrays.setAll(loads, s -> work(s) / chains.stations.get(s).allServers());
    return IntStream.range(0, loads.length)
        .filter(s -> !chains.stopsAt(s).isEmpty())
        .boxed()
        .sorted(Comparator.comparingDouble(s -> -loads[s]))
        .mapToInt(s -> s);
  }

  /** The stations whose drift controls are valid and may be of use. */
  int[] controlled() {
    boolean valid =
        system.steps().allMatch(step -> step.cancel() == Step.Cancel.NEVER)
            && system.times().allMatch(WorkloadControls::suits);
    return busiest()
        .filter(s -> valid && !chains.stations.get(s).hasInfiniteServers())
        .limit(CONTROLLED)
        .toArray();
  }

  /** By class, the service that one request needs at a station. */
  double[] demandsAt(int station) {
    double[] demands = new double[rates.length];
    for (Chains.Stop stop : chains.stopsAt(station)) {
      demands[stop.requestClass()] +=
          stop.probability() * stop.visit().copies() * stop.service().mean();
    }
    return demands;
  }

  /** The rough nanoseconds of a request. */
  double cost() {
    double tasks =
        chains.stops().stream()
            .mapToDouble(
                stop -> rates[stop.requestClass()] * stop.probability() * stop.visit().copies())
            .reduce(0, Double::sum);
    return 60 + 80 * tasks / totalRate;
  }

  /**
   * The requests over which the system forgets its state, at least: its users must each have had a
   * turn, and no station settles sooner than if its servers had one queue.
   */
  double leastRelaxation() {
    CertainLoad load = new CertainLoad(system, CertainLoad.NONE_STALLED);
    double slowest = 0;
    for (Chains.Stop stop : chains.stops()) {
      int s = stop.visit().station();
      if (plainAndOpen && stop.service().mean() > 0) {
        FifoStation pooled = pooled(stop, load.of(s));
        double own = rate(stop) * stop.service().mean() / work(s);
        double arrivals = pooled.load() * pooled.queueRelaxation() + pooled.filling();
        slowest = Math.max(slowest, own * arrivals * totalRate / chains.openRate(s));
      }
    }
    double users = chains.classes.stream().mapToInt(RequestClass::users).sum();
    return slowest + users;
  }

  private FifoStation pooled(Chains.Stop stop, double load) {
    Station station = chains.stations.get(stop.visit().station());
    return station.hasInfiniteServers()
        ? new FifoStation(stop.service(), Parameter.INFINITE, work(stop.visit().station()), 0)
        : new FifoStation(
            stop.service(),
            (int) station.allServers(),
            load * station.allServers(),
            station.instances() == 1 ? chains.classes.get(stop.requestClass()).pause().scv() : 0);
  }

  /** The queue in which a task of this visit holds up others; null if a long task holds up none. */
  private @Nullable FifoStation queue(Chains.Stop stop) {
    int s = stop.visit().station();
    Station station = chains.stations.get(s);
    if (station.hasInfiniteServers()
        || station.discipline() == Discipline.PS
        || station.discipline() == Discipline.SRPT
        || stop.service().mean() == 0) {
      return null;
    }
    double load = Math.min(work(s) / station.allServers(), plainAndOpen ? 1 : 0.9);
    return new FifoStation(stop.service(), station.servers(), load * station.servers(), 1);
  }

  /** The first class that gives the waits at a station an infinite mean, or a number past all. */
  private int firstEndless(int s) {
    Station station = chains.stations.get(s);
    boolean blind = station.instances() == 1 || station.dispatch() != Dispatch.SHORTEST_QUEUE;
    for (Chains.Stop stop : chains.stopsAt(s)) {
      FifoStation queue = plainAndOpen && blind ? queue(stop) : null;
      if (queue != null && !queue.hasMeanWait()) {
        return station.discipline() == Discipline.PREEMPTIVE ? stop.requestClass() : 0;
      }
    }
    return Integer.MAX_VALUE;
  }

  /** False only where the mean wait is known to be infinite. */
  boolean hasMeanWait(int station) {
    return firstEndless(station) == Integer.MAX_VALUE;
  }

  boolean hasMeanResponse(int c) {
    return IntStream.range(0, chains.stations.size())
        .allMatch(s -> chains.visits[c][s] == 0 || c < firstEndless(s));
  }

  List<Tail> tails() {
    List<Tail> tails = new ArrayList<>();
    for (Chains.Stop stop : chains.stops()) {
      String name = chains.stations.get(stop.visit().station()).name();
      double perJob = rate(stop) / totalRate;
      FifoStation queue = queue(stop);
      if (queue != null) {
        tails.add(queue.longServices(name, perJob, STAYS));
        tails.add(queue.holdsUp(perJob, Metrics.ALL));
        queue.coincidences(name, perJob, STAYS).ifPresent(tails::add);
      } else {
        tails.add(new Tail(name, stop.service(), perJob, 1, stop.service().mean(), STAYS));
      }
      tails.add(new Tail(name, stop.service(), perJob, 1, 1, List.of(Metrics.UTILIZATION)));
    }
    for (int c = 0; c < rates.length; c++) {
      RequestClass each = chains.classes.get(c);
      double perJob = rates[c] / totalRate;
      tails.add(
          new Tail(
              each.name(),
              each.pause(),
              perJob,
              1,
              1,
              List.of(Metrics.THROUGHPUT, Metrics.UTILIZATION)));
      tails.add(
          new Tail(
              each.name(),
              each.pause(),
              perJob,
              1,
              chains.unhinderedResponse(c),
              List.of(Metrics.IN_SYSTEM_MEAN)));
      for (Step step : each.step().withDescendants().toList()) {
        if (step.body() instanceof Step.Delay delay && step.probability() > 0) {
          Distribution time = delay.time();
          tails.add(
              new Tail(
                  each.name(),
                  time,
                  perJob * step.probability(),
                  1,
                  time.mean(),
                  List.of(Metrics.RESPONSE_MEAN)));
        }
      }
    }
    tails.removeIf(tail -> tail.law().mean() == 0);
    return tails;
  }

  /**
   * See {@link Simulator#ifEveryJob}. The events that may be rare are failures, waits, and an idle
   * server at a station that users or losses keep full.
   */
  double ifEveryJob(String node, Metric metric) {
    if (metric.equals(Metrics.UTILIZATION)) {
      return plainAndOpen ? 0 : 1;
    }
    double size = 0;
    for (int c = 0; c < rates.length; c++) {
      RequestClass each = chains.classes.get(c);
      if (node.isEmpty() || node.equals(each.name())) {
        boolean canFail = CertainLoad.canFail(each.step(), chains.stations);
        boolean counts =
            metric.equals(Metrics.FAILURE_PROBABILITY)
                || (metric.equals(Metrics.ATTEMPTS_MEAN) && each.step().retries() > 0);
        double own =
            (counts && canFail) || metric.isTail()
                ? 1
                : metric.equals(Metrics.RESPONSE_MEAN) ? oneWait(c) : 0;
        size = Math.max(size, node.isEmpty() ? own : own * totalRate / rates[c]);
      }
    }
    return size;
  }

  /** The time of a request that waits for one service to end at each station. */
  private double oneWait(int c) {
    return IntStream.range(0, chains.stations.size())
        .filter(s -> ProductForm.canWait(chains, s))
        .mapToDouble(s -> chains.demands[c][s] / chains.stations.get(s).servers())
        .reduce(0, Double::sum);
  }
}
