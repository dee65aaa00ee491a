package org.qsweep.internal.theory.tails;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.util.FastMath;
import org.qsweep.distribution.Distribution;
import org.qsweep.model.Replication;
import org.qsweep.model.Simulator;

/**
 * The method {@code rare-event}: tail probabilities from {@link TiltedPaths}. A model lists it
 * before its simulation, which makes it the reference for the metrics that it gives.
 *
 * @param <S> the model's system
 */
public abstract class RareEvent<S> implements Simulator<S> {
  /** However long the paths are, a replication has one for so many of its jobs. */
  private static final double MOST_JOBS_A_PATH = 200;

  /** The logarithm of 10⁻⁵⁰. The tables of the distributions end not far below. */
  private static final double LEAST_LOG_TAIL = -115.13;

  /**
   * Single-server queues with the same arrivals; a job's response is its longest stay in them.
   *
   * @param services one for each kind of queue
   * @param copies of each kind
   */
  public record Queues(Distribution gap, List<Distribution> services, int copies, TailAt tailAt) {
    private List<TiltedQueue> kinds() {
      return services.stream().map(service -> TiltedQueue.of(gap, service)).toList();
    }

    /** The kind whose long stays are the most frequent. */
    private TiltedQueue slowest() {
      return Collections.min(kinds(), Comparator.comparingDouble(TiltedQueue::theta));
    }

    private double jobsInPath() {
      return slowest().jobsToReach(tailAt.limit());
    }
  }

  /** Why the system is no such set of queues, if it is not. */
  protected abstract Optional<String> whyNotQueues(S system);

  protected abstract Queues queues(S system);

  /** Whether the model has {@link TailAt#WAIT}. It then has one queue. */
  protected boolean givesWait() {
    return false;
  }

  @Override
  public final String name() {
    return "rare-event";
  }

  @Override
  public final Kind kind() {
    return Kind.SIMULATION;
  }

  @Override
  public final String description() {
    return "estimates the probability beyond tail_at by importance sampling, for single servers and light tails";
  }

  @Override
  public final boolean isUsual() {
    return false;
  }

  @Override
  public final Optional<String> declines(S system) {
    Queues queues = queues(system);
    if (!queues.tailAt().isGiven()) {
      return Optional.of("it needs the parameter tail_at");
    }
    return whyNotQueues(system)
        .or(
            () ->
                queues.services().stream()
                    .flatMap(service -> TiltedQueue.whyNot(queues.gap(), service).stream())
                    .findFirst())
        .or(
            () ->
                isOutOfReach(queues)
                    ? Optional.of("the tail is below 1e-50; is tail_at in the right unit?")
                    : Optional.empty());
  }

  private static boolean isOutOfReach(Queues queues) {
    TiltedQueue queue = queues.slowest();
    int count = queues.copies() * queues.services().size();
    return FastMath.log(count) + queue.logMoment() - queue.theta() * queues.tailAt().limit()
        < LEAST_LOG_TAIL;
  }

  @Override
  public final double cost(S system) {
    Queues queues = queues(system);
    return (givesWait() ? 2 : 1)
        * (20 + 6.0 * queues.copies() * queues.services().size())
        * Math.max(1, queues.jobsInPath() / MOST_JOBS_A_PATH);
  }

  /** The paths are independent, and need no warm-up. */
  @Override
  public final double relaxation(S system) {
    return 0;
  }

  /** That of the tables. It also stands for paths too rare to be met, whose weights are bounded. */
  @Override
  public final double numericalError(S system) {
    return 1e-4;
  }

  @Override
  public final void simulate(Replication<S> replication) {
    Queues queues = queues(replication.system());
    List<TiltedQueue> all =
        queues.kinds().stream()
            .flatMap(kind -> Collections.nCopies(queues.copies(), kind).stream())
            .toList();
    // The number is fixed beforehand, since stopping when the jobs are used up would bias the mean.
    long paths =
        (long)
            Math.ceil(
                (double) replication.jobs() / Math.min(MOST_JOBS_A_PATH, queues.jobsInPath()));
    TiltedPaths sampler =
        new TiltedPaths(all, queues.tailAt().limit(), replication.streams().stream(0));
    replication.result().put(TailAt.RESPONSE, sampler.estimate(paths, true));
    if (givesWait()) {
      replication.result().put(TailAt.WAIT, sampler.estimate(paths, false));
    }
  }
}
