package org.qsweep.internal.models.kforkjoin;

import java.util.Optional;
import org.apache.commons.math3.util.FastMath;
import org.qsweep.internal.theory.join.JoinMetrics;
import org.qsweep.internal.theory.tails.TiltedQueue;
import org.qsweep.internal.theory.workload.SolvedTime;
import org.qsweep.model.Result;

/**
 * P(response &gt; x) &le; k·E[e^θS]·e^(−θx), with the θ of {@link TiltedQueue} (Rizk, Poloczek and
 * Ciucu): Kingman's bound for one branch, and the union bound over the branches.
 */
final class MartingaleBound extends LaterFormula {
  MartingaleBound() {
    super(
        "martingale-bound",
        Kind.UPPER_BOUND,
        "an exponential bound on the tail of the response, for light-tailed service");
  }

  @Override
  public Optional<String> declines(ForkJoinSystem fan) {
    return fan.notPlainForkJoin()
        .or(fan::notSingleServers)
        .or(() -> TiltedQueue.whyNot(fan.arrival(), fan.service()));
  }

  @Override
  public void solve(ForkJoinSystem fan, Result result) {
    TiltedQueue branch = TiltedQueue.of(fan.arrival(), fan.service());
    double theta = branch.theta();
    double start = (FastMath.log(fan.branches()) + branch.logMoment()) / theta;
    result.put(JoinMetrics.RESPONSE_MEAN, start + 1 / theta);
    JoinMetrics.putPercentiles(
        result,
        SolvedTime.of(x -> FastMath.exp(-theta * Math.max(0, x - start)), start + 1 / theta),
        fan.tailAt());
  }

  @Override
  public boolean givesLaw() {
    return true;
  }

  @Override
  public double cost(ForkJoinSystem fan) {
    return fan.arrival().isGamma() && fan.service().isGamma() ? 5e4 : 1e7;
  }
}
