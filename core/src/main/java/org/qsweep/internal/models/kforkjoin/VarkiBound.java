package org.qsweep.internal.models.kforkjoin;

import java.util.Optional;
import org.qsweep.internal.theory.join.JoinMetrics;
import org.qsweep.model.Result;

/**
 * Σ 1/((k − j)μ − λ) over j from 0 to need − 1 (Varki; for any need, Joshi, Liu and Soljanin). A
 * job with j tasks done is served at a rate of at most (k − j)μ, and each such stage is taken as an
 * M/M/1 queue.
 */
final class VarkiBound extends LaterFormula {
  VarkiBound() {
    super(
        "varki-bound",
        Kind.LOWER_BOUND,
        "a tandem of M/M/1 queues, one for each task that the job needs");
  }

  @Override
  public Optional<String> declines(ForkJoinSystem fan) {
    return fan.notMarkovian()
        .or(fan::notSteady)
        .or(fan::notSingleServers)
        .or(() -> fan.cancels() && fan.need() == 1 ? Optional.empty() : fan.notForkJoin());
  }

  @Override
  public void solve(ForkJoinSystem fan, Result result) {
    result.put(JoinMetrics.RESPONSE_MEAN, fan.service().mean() * sum(fan));
  }

  /** The bound, in mean services. */
  static double sum(ForkJoinSystem fan) {
    double load = fan.service().mean() / fan.arrival().mean();
    double sum = 0;
    for (int done = 0; done < fan.need(); done++) {
      sum += 1 / (fan.branches() - done - load);
    }
    return sum;
  }
}
