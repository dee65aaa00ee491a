package org.qsweep.internal.models.priority;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.qsweep.internal.theory.queueing.FifoStation;
import org.qsweep.internal.theory.queueing.LongService;
import org.qsweep.internal.theory.queueing.SingleServer;
import org.qsweep.model.Tail;

/** A server that resumes a low-priority job whenever no high-priority one is present. */
record PreemptiveServer(JobClass high, JobClass low) {
  /** The high-priority arrivals for each low-priority one. */
  double alpha() {
    return low.arrival().mean() / high.arrival().mean();
  }

  /**
   * The mean interruption time for each unit of a low job's own service: ρ / (1 − ρ), where ρ is
   * the high load.
   */
  double stretch() {
    return high.load() / (1 - high.load());
  }

  /** The variance of that time for each unit of service; {@link ServiceSum} has the formula. */
  double stretchVariance() {
    double scvs = high.arrival().scv() + high.service().scv();
    return stretch() * stretch() * high.arrival().mean() * scvs / (1 - high.load());
  }

  /** The low jobs over which the queue of stretched services forgets its state. */
  double lowRelaxation(double stretchVariance) {
    double free = 1 - high.load();
    double scv = low.service().scv() + stretchVariance * free * free / low.service().mean();
    FifoStation server =
        new FifoStation(low.service().shape(), 1, low.load() / free, low.arrival().scv());
    return Math.max(
        SingleServer.relaxation(server.load(), server.gapScv(), scv), server.queueRelaxation());
  }

  /**
   * The same with the high class. However rare its jobs are, the backlog of one of them, or of a
   * burst, takes its own time to work off.
   */
  double relaxation() {
    double burst = Double.isFinite(high.arrival().scv()) ? Math.max(1, high.arrival().scv()) : 1;
    double services =
        Math.max(burst + high.service().scv(), LongService.length(high.service().shape()));
    double backlog = services * high.service().mean() / (1 - load());
    return Math.max(lowRelaxation(stretchVariance()), backlog / low.arrival().mean());
  }

  double load() {
    return high.load() + low.load();
  }

  /** The gaps of the low class, which enter the controls. */
  Tail lowGaps() {
    return Tail.ofControls(low.arrival().shape(), 1);
  }

  /** How the long services of a class weigh on the low jobs' waits. */
  Tail holdUp(JobClass jobs) {
    double rate = 1 / low.arrival().mean();
    return new Tail(
        "",
        jobs.service().shape(),
        low.arrival().mean() / jobs.arrival().mean(),
        2,
        LongService.weight(jobs.service().mean(), rate, load()),
        List.of(Metrics.SOJOURN_MEAN, Metrics.WAIT_MEAN));
  }

  /** Why a low job's mean wait is infinite, if it is. */
  Optional<String> infiniteWait() {
    return Stream.of(low, high)
        .filter(jobs -> !jobs.alone().hasMeanWait())
        .findFirst()
        .map(jobs -> noVariance(jobs.service(), "so the mean wait is infinite"));
  }

  static Optional<String> lacksVariance(ScaledTimes times, String consequence) {
    return times.lacksMoment(2) ? Optional.of(noVariance(times, consequence)) : Optional.empty();
  }

  private static String noVariance(ScaledTimes times, String consequence) {
    return times.name() + " has no finite variance, " + consequence;
  }
}
