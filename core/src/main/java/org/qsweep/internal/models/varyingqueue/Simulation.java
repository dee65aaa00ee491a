package org.qsweep.internal.models.varyingqueue;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.qsweep.internal.theory.queueing.FifoStation;
import org.qsweep.internal.theory.schedule.Schedule;
import org.qsweep.model.Metric;
import org.qsweep.model.Replication;
import org.qsweep.model.Simulator;
import org.qsweep.model.Tail;

/** The queue itself, on the event simulator. A replication is a number of whole schedules. */
final class Simulation implements Simulator<VaryingQueue> {
  @Override
  public String name() {
    return "simulation";
  }

  @Override
  public Kind kind() {
    return Kind.SIMULATION;
  }

  @Override
  public String description() {
    return "simulates the queue, event by event, with any distributions";
  }

  @Override
  public double cost(VaryingQueue system) {
    return 150 + 100 * system.schedule().size() / system.schedule().arrivals();
  }

  /**
   * That of the average period, or the arrivals in which one period's queue settles. No schedule
   * remembers the last after an empty start.
   */
  @Override
  public double relaxation(VaryingQueue system) {
    Schedule schedule = system.schedule();
    int[] servers = system.roughServers();
    double slowest =
        relaxation(
            system.workload(), schedule.meanRate(), IntStream.of(servers).average().orElseThrow());
    for (int i = 0; i < servers.length; i++) {
      if (schedule.rate(i) > 0) {
        slowest =
            Math.max(
                slowest,
                Math.min(
                    schedule.periods().get(i).arrivals(),
                    relaxation(system.workload(), schedule.rate(i), servers[i])));
      }
    }
    return schedule.isPeriodic() ? slowest : Math.min(slowest, schedule.arrivals());
  }

  private static double relaxation(Workload workload, double rate, double servers) {
    double impatient =
        workload.patience() == null ? Double.POSITIVE_INFINITY : rate / workload.abandonRate();
    double filling =
        new FifoStation(workload.service(), 1, rate * workload.service().mean(), 1).filling();
    return filling
        + (servers == 0
            ? impatient
            : Math.min(impatient, station(workload, rate, servers).queueRelaxation()));
  }

  /** A station with the same load, where the servers may be a mean. */
  private static FifoStation station(Workload workload, double rate, double servers) {
    int whole = (int) Math.ceil(servers);
    return new FifoStation(
        workload.service(), whole, rate * workload.service().mean() * whole / servers, 1);
  }

  /**
   * The average period, if its queue has no bound: the jobs never leave, and the schedule never
   * ends.
   */
  static Optional<FifoStation> unbounded(VaryingQueue system) {
    return system.workload().canOverload()
        ? Optional.of(
            station(
                system.workload(),
                system.schedule().meanRate(),
                IntStream.of(system.roughServers()).average().orElseThrow()))
        : Optional.empty();
  }

  @Override
  public List<Tail> tails(VaryingQueue system) {
    return unbounded(system)
        .map(
            station ->
                List.of(
                    station.longServices(
                        "",
                        1,
                        List.of(
                            Metrics.WAIT_MEAN,
                            Metrics.RESPONSE_MEAN,
                            Metrics.IN_QUEUE,
                            Metrics.IN_SYSTEM)),
                    station.holdsUp(1, Metrics.ALL)))
        .orElse(
            List.of(Tail.of(system.workload().service(), 1, 1, List.of(Metrics.RESPONSE_MEAN))));
  }

  @Override
  public double ifEveryJob(VaryingQueue system, String node, Metric metric) {
    Workload workload = system.workload();
    if (metric.equals(Metrics.WAIT_PROBABILITY)
        || metric.equals(Metrics.SERVICE_LEVEL)
        || (metric.equals(Metrics.ABANDONING) && workload.patience() != null)) {
      return 1;
    }
    // A job that waits does so for about one service time over the square root of the servers.
    double wait =
        workload.service().mean()
            / Math.sqrt(1 + system.schedule().meanRate() * workload.service().mean());
    return metric.equals(Metrics.WAIT_MEAN)
        ? wait
        : metric.equals(Metrics.IN_QUEUE) ? wait * system.schedule().meanRate() : 0;
  }

  @Override
  public void simulate(Replication<VaryingQueue> replication) {
    new ScheduleRun(replication).run();
  }
}
