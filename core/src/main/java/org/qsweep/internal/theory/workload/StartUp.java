package org.qsweep.internal.theory.workload;

import java.util.List;
import java.util.Optional;
import org.qsweep.distribution.Distribution;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.internal.theory.queueing.FifoStation;

/**
 * The Nth job after an empty start in single-server queues, at any load. The recursion of the
 * steady state is applied once for each job before it.
 */
public record StartUp(Distribution gap, Distribution service, int job) {
  /** The most jobs that are followed one by one. */
  private static final int MOST_STEPS = 20_000;

  /** After so many relaxation times one queue has its steady state, and sooner their dependence. */
  private static final double SETTLED = 12;

  private static final double DEPENDENCE_SETTLED = 3;

  private boolean isAfter(double relaxations) {
    return job > relaxations * FifoStation.of(gap, service, 1).queueRelaxation();
  }

  /** The jobs that the solution follows one by one. */
  private double steps() {
    double drift = service.mean() - gap.mean();
    return isAfter(SETTLED)
        ? 0
        : drift > 0
            ? Math.min(job, 40 * (service.variance() + gap.variance()) / drift / drift)
            : job;
  }

  /** Why the solution is out of reach, if it is. */
  public Optional<String> beyondGrid() {
    return steps() > MOST_STEPS
        ? Optional.of(
            "at this load it can compute only the first " + Numbers.count(MOST_STEPS) + " jobs")
        : Sojourns.beyondGrid(0, service);
  }

  /** The rough nanoseconds of {@link #sojourn} and {@link #pair}. */
  public double cost() {
    return SharedArrivals.COST + 3e6 * steps();
  }

  /** The job's time in one queue. */
  public SolvedTime sojourn() {
    if (job == 1) {
      return SolvedTime.of(service);
    }
    if (isAfter(SETTLED)) {
      return Sojourns.ofSingleServer(gap, service);
    }
    GridTime time = GridTime.of(service);
    GridQueue queue = queue();
    return LatticeTime.of(
        Extrapolation.of(points -> queue.afterEmptyStart(job - 1, points).plus(time)),
        List.of(gap, service));
  }

  /**
   * How its times in two queues depend on each other. In overload they tend to a normal
   * distribution with a fixed correlation, so an earlier job can stand in for a late one.
   */
  public SharedArrivals pair(int size) {
    if (isAfter(DEPENDENCE_SETTLED)) {
      return SharedArrivals.of(gap, service, size);
    }
    GridQueue queue = queue();
    return SharedArrivals.afterEmptyStart(
        gap, service, size, queue.isStable() ? job - 1 : queue.stepsInOverload(job - 1));
  }

  private GridQueue queue() {
    return new GridQueue(
        PointMasses.of(gap, service.mean()), PointMasses.of(service, service.mean()));
  }
}
