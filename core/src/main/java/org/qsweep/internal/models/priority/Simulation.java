package org.qsweep.internal.models.priority;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.qsweep.distribution.Distribution;
import org.qsweep.model.Replication;
import org.qsweep.model.Result;
import org.qsweep.model.Simulator;
import org.qsweep.model.Streams;
import org.qsweep.model.Tail;
import org.qsweep.model.Tally;

/** The real system. Low jobs are served in order, in the gaps that the high class leaves. */
final class Simulation implements Simulator<PreemptiveServer> {
  /**
   * Beyond it, one low job takes many seconds and a high one is lost in the rounding of its time.
   */
  private static final double MAX_ALPHA = 1e9;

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
    return "simulates every interruption, at a cost that grows with alpha";
  }

  @Override
  public Optional<String> declines(PreemptiveServer station) {
    return station.alpha() > MAX_ALPHA
        ? Optional.of("alpha is above 1e9, too many high jobs to simulate; use service-sum")
        : station.infiniteWait();
  }

  @Override
  public double cost(PreemptiveServer station) {
    return 40 + station.low().cost() + station.alpha() * (6 + station.high().cost());
  }

  @Override
  public boolean givesControls() {
    return true;
  }

  @Override
  public double relaxation(PreemptiveServer station) {
    return station.relaxation();
  }

  /** The interruptions of a job grow with its service, and with those of the high jobs it meets. */
  @Override
  public List<Tail> tails(PreemptiveServer station) {
    Distribution high = station.high().service().shape();
    Distribution low = station.low().service().shape();
    double met = station.alpha() * station.low().load() / (1 - station.high().load());
    return List.of(
        station.lowGaps(),
        station.holdUp(station.low()),
        station.holdUp(station.high()),
        new Tail("", high, met, 1, 1, Metrics.INTERRUPTION_MEANS),
        new Tail("", low, 1, 1, met, Metrics.INTERRUPTION_MEANS),
        new Tail("", high, met, 2, 1, Metrics.INTERRUPTION_SPREADS),
        new Tail("", low, 1, 2, met * met, Metrics.INTERRUPTION_SPREADS));
  }

  @Override
  public void simulate(Replication<PreemptiveServer> replication) {
    PreemptiveServer station = replication.system();
    Streams streams = replication.streams();
    DoubleSupplier intervals = station.low().arrival().sampler(Randomness.LOW_ARRIVAL.of(streams));
    DoubleSupplier services = station.low().service().sampler(Randomness.LOW_SERVICE.of(streams));
    HighClass high = new HighClass(station.high(), streams);
    PairMoments interruptions = new PairMoments();
    PairMoments interruptingJobs = new PairMoments();
    Tally times = replication.result().tally(Metrics.TIME);
    LowJobs lowJobs = new LowJobs(replication);
    double sojourn = 0;
    for (long job = -replication.warmup(); job < replication.jobs(); job++) {
      // The high class stands at the departure of the previous low job.
      double gap = intervals.getAsDouble();
      double queued = sojourn - gap;
      if (queued < 0) {
        high.pass(-queued);
      }
      double wait = Math.max(0, queued) + high.clear();
      long interruptionsBefore = high.interruptions();
      long arrivalsBefore = high.arrivals();
      double service = services.getAsDouble();
      double preempted = high.serve(service);
      sojourn = wait + service + preempted;
      lowJobs.add(job, gap, service, wait, sojourn);
      if (job >= 0) {
        times.add(preempted);
        interruptions.add(preempted, (double) (high.interruptions() - interruptionsBefore));
        interruptingJobs.add(preempted, (double) (high.arrivals() - arrivalsBefore));
      }
    }
    Result result = replication.result();
    lowJobs.report();
    result.put(Metrics.TIME_MEAN, interruptions.firstMean());
    result.putMoments(Metrics.TIME_VARIANCE, interruptions.moments());
    Metrics.INTERRUPTIONS.put(result, interruptions);
    Metrics.INTERRUPTING_JOBS.put(result, interruptingJobs);
  }
}
