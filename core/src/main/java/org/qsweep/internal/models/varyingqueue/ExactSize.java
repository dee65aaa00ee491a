package org.qsweep.internal.models.varyingqueue;

import java.util.stream.IntStream;
import org.qsweep.internal.theory.schedule.Schedule;

/**
 * How large the exact solution is, from a fluid picture of the queue. It is quick, so that {@code
 * exact} can decline at once.
 */
final class ExactSize {
  /**
   * The most nanoseconds, roughly, that a solution may take, and the longest queue that it may
   * hold.
   */
  private static final double MOST_COST = 6e10;

  private static final double LONGEST_QUEUE = 50_000;

  private final double queue;
  private final double memory;
  private final double cost;

  ExactSize(Workload workload, int[] servers) {
    Schedule schedule = workload.schedule();
    double length = schedule.length();
    double theta = workload.abandonRate();
    // While the queue is long, each server that leaves takes one more job out of it.
    double leaving =
        IntStream.range(0, servers.length)
            .mapToDouble(i -> Math.max(0, servers[i] - servers[schedule.wrap(i + 1)]))
            .sum();
    double fullRate =
        IntStream.of(servers).average().orElseThrow() * workload.serviceRate()
            + leaving / (length * servers.length);
    double rate = schedule.meanRate();
    double load = rate / fullRate;
    double backlog = 0;
    double longest = 0;
    for (int k = 0; k < (schedule.isPeriodic() ? 2 : 1) * servers.length; k++) {
      int i = k % servers.length;
      double excess = schedule.rate(i) - servers[i] * workload.serviceRate();
      backlog =
          Math.max(
              0,
              Math.min(
                  backlog + excess * length,
                  theta > 0 ? Math.max(backlog, excess / theta) : Double.POSITIVE_INFINITY));
      longest = Math.max(longest, backlog);
    }
    // The random part of the queue is held down by the spare servers, the patience or the
    // schedule's end.
    double random = load < 1 ? 30 / (1 - load) : Double.POSITIVE_INFINITY;
    double settling =
        load < 1
            ? 1 / (fullRate * (1 - Math.sqrt(load)) * (1 - Math.sqrt(load)))
            : Double.POSITIVE_INFINITY;
    if (theta > 0) {
      random = Math.min(random, 8 * Math.sqrt(rate / theta));
      settling = Math.min(settling, 1 / theta);
      longest = schedule.isPeriodic() ? Math.max(longest, (rate - fullRate) / theta) : longest;
    }
    queue =
        longest
            + 30
            + (schedule.isPeriodic()
                ? random
                : Math.min(random, 8 * Math.sqrt(2 * schedule.arrivals())));
    memory =
        schedule.isPeriodic()
            ? (settling + workload.service().mean()) / (length * servers.length)
            : 0;
    double jumps = (rate + fullRate + theta * queue) * length;
    double states = queue + Math.min(fullRate, rate) / workload.serviceRate();
    double rounds = 5 + Math.min(25 * memory, 100 + 5 * memory);
    double spans =
        Math.min(queue / fullRate, theta > 0 ? 25 / theta : Double.POSITIVE_INFINITY) / length;
    double evaluations =
        (100 + 8 * Math.min(spans, Waits.MOST_KINKS)) * (16 + 24 * Math.min(spans, 1));
    double waits = evaluations * (queue * (theta > 0 ? 2 + spans / 4 : 2) + 2 * spans);
    cost = servers.length * (rounds * (jumps + 9 * Math.sqrt(jumps) + 16) * states + waits);
  }

  /**
   * The repetitions of a periodic schedule over which the queue forgets its state by a factor of e.
   */
  double memory() {
    return memory;
  }

  /** In rough nanoseconds. */
  double cost() {
    return cost;
  }

  boolean isWithinReach() {
    return cost <= MOST_COST && queue <= LONGEST_QUEUE;
  }
}
