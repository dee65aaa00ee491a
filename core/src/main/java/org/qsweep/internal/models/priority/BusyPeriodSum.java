package org.qsweep.internal.models.priority;

import java.util.ArrayList;
import java.util.List;
import org.qsweep.internal.theory.queueing.SingleServer;
import org.qsweep.model.Replication;
import org.qsweep.model.Streams;
import org.qsweep.model.Tail;

/**
 * The interruption time Z of a low job as a sum of the high class's busy periods (Zadorozhnyi,
 * equations 3 to 7). Let π be a busy period, ψ the idle period after it, and ρ the high class's
 * load. For a job with the service time T,
 *
 * <pre>E[Z] = Tρ / (1 − ρ),  Var Z = T Var(π − ψρ / (1 − ρ)) / E[ψ]</pre>
 *
 * <p>Unless the high arrivals are Poisson, these moments come from a pilot run. Each replication
 * has a pilot of its own, so the spread of the replications includes the pilot's error. A pilot has
 * as many high jobs as its replication has low ones, warm-up included, whatever α is.
 */
final class BusyPeriodSum extends Shortcut {
  /** Keeps a very short replication from estimating variances from a handful of cycles. */
  private static final int LEAST_CYCLES = 1000;

  /**
   * A pilot of k relaxation times of the high class is biased by about 1/k. With this factor the
   * automatic warm-up alone makes k at least 200.
   */
  private static final double PILOT_RELAXATIONS = 20;

  @Override
  public String name() {
    return "busy-period-sum";
  }

  @Override
  public String description() {
    return "adds a random interruption time, with moments from a pilot run of the high class";
  }

  @Override
  public double cost(PreemptiveServer station) {
    return super.cost(station) + (needsPilot(station) ? 12 + station.high().cost() : 0);
  }

  @Override
  public double relaxation(PreemptiveServer station) {
    JobClass high = station.high();
    double pilot =
        PILOT_RELAXATIONS
            * SingleServer.relaxation(high.load(), high.arrival().scv(), high.service().scv());
    return Math.max(super.relaxation(station), needsPilot(station) ? pilot : 0);
  }

  /** A pilot estimates variances, from about one high job for each low one. */
  @Override
  public List<Tail> tails(PreemptiveServer station) {
    List<Tail> tails = new ArrayList<>(super.tails(station));
    if (needsPilot(station)) {
      tails.add(Tail.of(station.high().arrival().shape(), 1, 2, Metrics.INTERRUPTION_SPREADS));
      tails.add(Tail.of(station.high().service().shape(), 1, 2, Metrics.INTERRUPTION_SPREADS));
    }
    return tails;
  }

  @Override
  public void simulate(Replication<PreemptiveServer> replication) {
    PreemptiveServer station = replication.system();
    Accrual accrual;
    if (needsPilot(station)) {
      accrual = pilot(station, replication.warmup() + replication.jobs(), replication.streams());
    } else {
      accrual = Accrual.ofPoissonBusyPeriods(station);
    }
    run(replication, accrual.timeVariance());
    accrual.putCount(replication.result(), station, Metrics.INTERRUPTIONS);
  }

  private static boolean needsPilot(PreemptiveServer station) {
    return !station.high().arrival().shape().isExponential();
  }

  /**
   * Observes whole cycles, which are independent and so need no warm-up, until enough jobs came.
   */
  private static Accrual pilot(PreemptiveServer station, long jobs, Streams streams) {
    HighClass high = new HighClass(station.high(), streams);
    PairMoments cycles = new PairMoments();
    double stretch = station.stretch();
    high.idle();
    for (long cycle = 0; cycle < LEAST_CYCLES || high.arrivals() < jobs; cycle++) {
      double busy = high.clear();
      double idle = high.idle();
      cycles.add(busy - stretch * idle, idle);
    }
    return Accrual.ofCycles(cycles);
  }
}
