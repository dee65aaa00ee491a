package org.qsweep.internal.models.system;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.internal.theory.events.RequestClass;
import org.qsweep.internal.theory.events.ServiceSystem;
import org.qsweep.internal.theory.events.Station;
import org.qsweep.internal.theory.events.Step;
import org.qsweep.model.UnstableException;

/**
 * What the loads tell of a system's steady state before it is simulated. A station is overloaded
 * for certain, or stable for certain, or doubtful, and then {@link BacklogWatch} decides.
 */
final class Stability {
  /** The warning on the figures of a system that cannot recover from a burst. */
  static final String CALM_ONLY =
      "these figures hold only until a burst comes: the system does not recover from a burst, since"
          + " its retries or hedges keep it overloaded";

  private final ServiceSystem system;

  /** By station: the most work in a unit of time, if every copy and every retry were made. */
  private final double[] mostWork;

  /** The part of that whose tasks can pile up without limit. */
  private final double[] lastingWork;

  Stability(ServiceSystem system) {
    this.system = system;
    mostWork = new double[system.stations().size()];
    lastingWork = new double[mostWork.length];
    for (RequestClass each : system.classes()) {
      double rate = each.isOpen() ? each.arrivalRate() : Double.POSITIVE_INFINITY;
      add(each.step(), rate, !each.isOpen());
    }
  }

  /** Throws if the offered load is sure to overload a station, and names the busiest. */
  static void check(ServiceSystem system) {
    CertainLoad load = new CertainLoad(system, CertainLoad.NONE_STALLED);
    unlimitedQueues(system)
        .boxed()
        .max(Comparator.comparingDouble(load::of))
        .ifPresent(s -> UnstableException.check(system.stations().get(s).label(), load.of(s)));
  }

  /**
   * Says which station is sure never to recover once its wait has passed the timeouts, if one is.
   * That takes a discipline under which a long queue holds up every new task.
   */
  static Optional<String> storm(ServiceSystem system) {
    if (!amplifies(system)) {
      return Optional.empty();
    }
    for (int s : unlimitedQueues(system).toArray()) {
      Station station = system.stations().get(s);
      double load = new CertainLoad(system, s).of(s);
      if (load >= 1 - 1e-13 && delaysEveryTask(system, station)) {
        return Optional.of(
            station.label()
                + " cannot recover from a burst: with all retries and hedges used its load is "
                + Numbers.rounded(load, 6)
                + ", so there is no steady state");
      }
    }
    return Optional.empty();
  }

  private static boolean delaysEveryTask(ServiceSystem system, Station station) {
    return switch (station.discipline()) {
      case FIFO, PS -> true;
      case PRIORITY, PREEMPTIVE -> system.classes().size() == 1;
      case LIFO, SRPT -> false;
    };
  }

  private static IntStream unlimitedQueues(ServiceSystem system) {
    return IntStream.range(0, system.stations().size())
        .filter(s -> !system.stations().get(s).hasCapacity())
        .filter(s -> !system.stations().get(s).hasInfiniteServers());
  }

  /**
   * Whether long waits can bring more work: by retries, hedges, or users who give up and return.
   */
  private static boolean amplifies(ServiceSystem system) {
    return system
            .steps()
            .anyMatch(step -> step.retries() > 0 && CertainLoad.canFail(step, system.stations()))
        || system
            .steps()
            .anyMatch(step -> step.body() instanceof Step.Visit visit && visit.hedge() != null)
        || system.classes().stream()
            .filter(each -> !each.isOpen())
            .flatMap(each -> each.step().withDescendants())
            .anyMatch(step -> step.timeout() != null);
  }

  /** The last argument says whether the tasks of the step are few for some reason outside it. */
  private void add(Step step, double reaching, boolean limited) {
    if (step.probability() == 0) {
      return;
    }
    boolean canFail = CertainLoad.canFail(step, system.stations());
    boolean leavesWork =
        step.hasSpares() || step.timeout() != null || (canFail && step.children().size() > 1);
    boolean few =
        step.cancel() == Step.Cancel.AT_END
            ? limited || step.timeout() != null
            : limited && !leavesWork;
    double rate = reaching * step.probability() * (canFail ? 1 + step.retries() : 1);
    if (step.body() instanceof Step.Visit visit) {
      rate *= visit.copies();
      // How long its calls hold the server is not known.
      double work =
          visit.calls() != null
              ? Double.POSITIVE_INFINITY
              : visit.service().mean() == 0 ? 0 : rate * visit.service().mean();
      mostWork[visit.station()] += work;
      lastingWork[visit.station()] += few ? 0 : work;
    }
    for (Step child : step.children()) {
      add(child, rate, few);
    }
  }

  /** The stations whose backlog may grow without limit, for all that the loads tell. */
  int[] doubtful() {
    return unlimitedQueues(system)
        .filter(
            s -> {
              Station station = system.stations().get(s);
              double[] work = delaysEveryTask(system, station) ? lastingWork : mostWork;
              return lastingWork[s] > 0 && work[s] >= station.allServers();
            })
        .toArray();
  }

  /** Whether only a {@link BurstTest} can tell that the system recovers from a burst. */
  boolean mayStorm() {
    return amplifies(system)
        && IntStream.range(0, mostWork.length)
            .anyMatch(s -> mostWork[s] >= system.stations().get(s).allServers());
  }
}
