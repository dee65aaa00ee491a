package org.qsweep.internal.models.system;

import java.util.List;
import java.util.stream.DoubleStream;
import org.qsweep.internal.theory.events.Discipline;
import org.qsweep.internal.theory.events.ServiceSystem;
import org.qsweep.internal.theory.events.Station;
import org.qsweep.internal.theory.events.Step;

/**
 * The load that the open classes are sure to put on each station. Work that may be cancelled, or
 * that follows a step which may fail, is left out, so this is a lower bound.
 *
 * <p>One station may be taken as stalled, with a wait beyond every timeout. The load then includes
 * the retries and the hedges that this causes.
 */
final class CertainLoad {
  static final int NONE_STALLED = -1;

  private final List<Station> stations;
  private final int stalled;
  private final double[] work;

  CertainLoad(ServiceSystem system, int stalled) {
    this.stalled = stalled;
    stations = system.stations();
    work = new double[stations.size()];
    system.classes().forEach(each -> add(each.step(), each.arrivalRate()));
  }

  /** As a share of the station's servers. */
  double of(int station) {
    return work[station] / stations.get(station).allServers();
  }

  /** Whether a step can fail, by a timeout or at a full instance. */
  static boolean canFail(Step step, List<Station> stations) {
    return step.withDescendants().anyMatch(each -> each.timeout() != null)
        || step.visits().anyMatch(visit -> stations.get(visit.station()).hasCapacity());
  }

  private void add(Step step, double reaching) {
    double rate = reaching * step.probability() * attempts(step);
    if (rate == 0) {
      return;
    }
    if (step.cancel() == Step.Cancel.AT_END
        && (canFail(step, stations) || step.withDescendants().anyMatch(Step::hasSpares))) {
      addCancelled(step, rate);
    } else if (step.body() instanceof Step.Visit visit) {
      addVisit(step, visit, rate);
    } else {
      for (Step child : step.children()) {
        add(child, rate);
        if (step.body() instanceof Step.Sequence && canFail(child, stations)) {
          rate *= 1 - child.probability();
        }
      }
    }
  }

  /** Exponential copies end at one rate for each busy server, however many of them race. */
  private void addCancelled(Step step, double rate) {
    if (step.body() instanceof Step.Visit visit
        && visit.service().isExponential()
        && visit.calls() == null
        && !canFail(step, stations)
        && !favoursShortTasks(visit)) {
      work[visit.station()] += rate * visit.need() * visit.service().mean();
    }
  }

  private void addVisit(Step step, Step.Visit visit, double rate) {
    boolean atStart = step.cancel() == Step.Cancel.AT_START;
    if (atStart && step.hasSpares() && favoursShortTasks(visit)) {
      return;
    }
    boolean sendsAll =
        visit.hedge() == null || (visit.station() == stalled && step.timeout() == null);
    double tasks = rate * (sendsAll && !atStart ? visit.copies() : visit.need());
    Station station = stations.get(visit.station());
    Step calls = visit.calls();
    work[visit.station()] +=
        tasks * (visit.service().mean() + (calls == null ? 0 : leastTime(calls)));
    // A caller that holds its servers limits how many calls can pile up behind a stalled station.
    if (calls != null
        && !station.hasCapacity()
        && (stalled == NONE_STALLED || station.hasInfiniteServers())) {
      add(calls, tasks);
    }
  }

  private boolean favoursShortTasks(Step.Visit visit) {
    return stations.get(visit.station()).discipline() == Discipline.SRPT;
  }

  /** A lower bound on the mean time that a step takes. */
  private double leastTime(Step step) {
    if (step.hasSpares() || canFail(step, stations)) {
      return 0;
    }
    DoubleStream inner = step.children().stream().mapToDouble(this::leastTime);
    double time =
        step.body() instanceof Step.Parallel
            ? inner.reduce(0, Math::max)
            : inner.reduce(0, Double::sum);
    if (step.body() instanceof Step.Visit visit) {
      time += visit.service().mean();
    } else if (step.body() instanceof Step.Delay delay) {
      time += delay.time().mean();
    }
    return step.probability() * time;
  }

  private double attempts(Step step) {
    if (stalled == NONE_STALLED || step.retries() == 0 || !timesOut(step)) {
      return 1;
    }
    double failing = attemptStalls(step);
    double attempts = 1;
    for (int retry = 0; retry < step.retries(); retry++) {
      attempts = 1 + failing * attempts;
    }
    return attempts;
  }

  /** Whether an attempt that meets the stalled station fails, where otherwise it would wait. */
  private boolean timesOut(Step step) {
    return step.withDescendants()
        .anyMatch(each -> each.timeout() != null && attemptStalls(each) > 0);
  }

  /** The probability that one attempt cannot succeed without the stalled station. */
  private double attemptStalls(Step step) {
    if (step.body() instanceof Step.Visit visit && visit.station() == stalled) {
      return 1;
    } else if (step.hasSpares()) {
      return 0;
    }
    double clear = 1;
    for (Step child : step.children()) {
      clear *=
          1 - child.probability() * StrictMath.pow(attemptStalls(child), 1.0 + child.retries());
    }
    return 1 - clear;
  }
}
