package org.qsweep.internal.models.kforkjoin;

import java.util.Optional;
import org.apache.commons.math3.util.FastMath;
import org.qsweep.distribution.Law;
import org.qsweep.internal.foundation.numeric.Roots;
import org.qsweep.internal.theory.join.JoinMetrics;
import org.qsweep.internal.theory.workload.SharedArrivals;
import org.qsweep.model.Result;

/**
 * Qiu, Pérez and Harrison, "Beyond the mean in fork-join queues": each percentile is x(1) + (x(2) −
 * x(1))·log₂k, from those of one and of two branches. Those come from {@link Exact} if it can, and
 * else from {@link WorkloadRecursion}.
 */
final class Qiu extends LaterFormula {
  Qiu() {
    super(
        "qiu",
        Kind.APPROXIMATION,
        "percentiles extrapolated in log k from those of one and two branches");
  }

  @Override
  public Optional<String> declines(ForkJoinSystem fan) {
    return fan.notPlainForkJoin()
        .or(
            () ->
                isExact(fan)
                    ? Optional.empty()
                    : new WorkloadRecursion().declines(fan.withBranches(2)));
  }

  @Override
  public void solve(ForkJoinSystem fan, Result result) {
    ForkJoinSystem pair = fan.withBranches(2);
    Law two = isExact(fan) ? Exact.response(pair) : WorkloadRecursion.response(pair);
    double doublings = FastMath.log(fan.branches()) / FastMath.log(2);
    JoinMetrics.putPercentiles(
        result, new Extrapolated(fan.sojourn(), two, doublings), fan.tailAt());
  }

  @Override
  public boolean givesLaw() {
    return true;
  }

  @Override
  public double cost(ForkJoinSystem fan) {
    return isExact(fan) ? new Exact().cost(fan.withBranches(2)) : SharedArrivals.COST;
  }

  private static boolean isExact(ForkJoinSystem fan) {
    return new Exact().declines(fan.withBranches(2)).isEmpty();
  }

  /** A distribution that is known by its percentiles. */
  private record Extrapolated(Law one, Law two, double doublings) implements Law {
    /** The search for a probability stays between e^−this and 1 less that. */
    private static final double FARTHEST = 20;

    @Override
    public double quantile(double p) {
      double first = one.quantile(p);
      return first + (two.quantile(p) - first) * doublings;
    }

    @Override
    public double cdf(double x) {
      double odds =
          Roots.increasing(
              at -> at < 2 * FARTHEST ? quantile(probability(at)) : 2 * x + at, x, FARTHEST);
      return odds == 0 ? 0 : probability(odds);
    }

    private static double probability(double shiftedLogOdds) {
      return 1 / (1 + FastMath.exp(FARTHEST - shiftedLogOdds));
    }
  }
}
