package org.qsweep.internal.models.kforkjoin;

import java.util.Optional;
import org.qsweep.distribution.Distribution;
import org.qsweep.internal.theory.queueing.SingleServer;

/**
 * The mean and the standard deviation of a task's sojourn in one M/G/1 branch, by Takács's
 * recursion.
 */
record BranchMoments(double mean, double deviation) {
  /**
   * Why a formula that builds the full join's response from these does not apply, if it does not.
   */
  static Optional<String> whyNot(ForkJoinSystem fan) {
    return fan.notPlainForkJoin()
        .or(fan::notPoisson)
        .or(fan::notSingleServers)
        .or(
            () ->
                fan.service().tailIndex() > 3
                    ? Optional.empty()
                    : Optional.of(
                        "it needs the third moment of the service time, which is infinite"));
  }

  static BranchMoments of(ForkJoinSystem fan) {
    Distribution service = fan.service();
    double wait = SingleServer.pollaczekKhinchine(fan.load(), service.mean(), service.scv());
    double waitVariance =
        wait * wait + service.moment(3) / (3 * fan.arrival().mean() * (1 - fan.load()));
    return new BranchMoments(wait + service.mean(), Math.sqrt(waitVariance + service.variance()));
  }
}
