package org.qsweep.internal.models.priority;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.qsweep.model.Replication;
import org.qsweep.model.Result;
import org.qsweep.model.Simulator;
import org.qsweep.model.Streams;
import org.qsweep.model.Tail;

/**
 * An accelerated simulation: the high class is dropped, and each low job is lengthened by an
 * interruption time. The wait for a busy period that a job finds on arrival is left out.
 */
abstract class Shortcut implements Simulator<PreemptiveServer> {
  @Override
  public final Kind kind() {
    return Kind.APPROXIMATION;
  }

  @Override
  public Optional<String> declines(PreemptiveServer station) {
    return station
        .infiniteWait()
        .or(
            () ->
                PreemptiveServer.lacksVariance(
                    station.high().arrival(), "which the variance of the interruption time needs"));
  }

  @Override
  public double cost(PreemptiveServer station) {
    return 60 + station.low().cost();
  }

  @Override
  public boolean givesControls() {
    return true;
  }

  @Override
  public double relaxation(PreemptiveServer station) {
    return station.relaxation();
  }

  /**
   * The interruption times that are drawn have the variance, and so the rare jumps, of real ones.
   */
  @Override
  public List<Tail> tails(PreemptiveServer station) {
    return List.of(
        station.lowGaps(), station.holdUp(station.low()), station.holdUp(station.high()));
  }

  /**
   * Runs Lindley's recursion on the lengthened jobs. The moments of the interruption time are
   * reported from their formulas, since sampling them would only add noise.
   *
   * @param stretchVariance of the interruption time, for each unit of service
   */
  static void run(Replication<PreemptiveServer> replication, double stretchVariance) {
    PreemptiveServer station = replication.system();
    Streams streams = replication.streams();
    DoubleSupplier intervals = station.low().arrival().sampler(Randomness.LOW_ARRIVAL.of(streams));
    DoubleSupplier services = station.low().service().sampler(Randomness.LOW_SERVICE.of(streams));
    InterruptionTimes interruptions =
        new InterruptionTimes(
            station.stretch(), stretchVariance, Randomness.INTERRUPTION.of(streams));
    LowJobs lowJobs = new LowJobs(replication);
    double sojourn = 0;
    for (long job = -replication.warmup(); job < replication.jobs(); job++) {
      double gap = intervals.getAsDouble();
      double wait = Math.max(0, sojourn - gap);
      double service = services.getAsDouble();
      sojourn = wait + (service + interruptions.next(service));
      lowJobs.add(job, gap, service, wait, sojourn);
    }
    Result result = replication.result();
    lowJobs.report();
    Metrics.putTime(result, station, stretchVariance);
  }
}
