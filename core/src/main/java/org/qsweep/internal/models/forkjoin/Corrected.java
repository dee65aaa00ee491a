package org.qsweep.internal.models.forkjoin;

import org.qsweep.model.Result;
import org.qsweep.model.Solver;

/**
 * The mean wait of {@link Independent}, less a share for the correlation of the branches. The share
 * is large where queueing makes most of each sojourn's variance and the branches are alike. Its
 * coefficients were fitted on {@code conf/corrected.yaml}.
 */
final class Corrected implements Solver<ForkJoinSystem> {
  @Override
  public String name() {
    return "corrected";
  }

  @Override
  public Kind kind() {
    return Kind.APPROXIMATION;
  }

  @Override
  public String description() {
    return "the method independent, times a fitted correction for the shared arrivals";
  }

  @Override
  public boolean isUsual() {
    return false;
  }

  @Override
  public void solve(ForkJoinSystem network, Result result) {
    Branch a = network.a();
    Branch b = network.b();
    double wait = new IndependentWait(a, b).mean() * (network.shared() ? 1 - share(a, b) : 1);
    Metrics.putMeans(result, network, wait, Independent.sojourn(a), Independent.sojourn(b));
  }

  private static double share(Branch a, Branch b) {
    double waitA = waitDeviation(a);
    double waitB = waitDeviation(b);
    double s =
        waitA
            / StrictMath.hypot(waitA, 1 / a.rate())
            * waitB
            / StrictMath.hypot(waitB, 1 / b.rate());
    return s == 0
        ? 0
        : 0.2568406
            * StrictMath.pow(s, 0.9971263)
            * StrictMath.pow(a.waitProbability() * b.waitProbability(), 0.4542866 * s)
            * StrictMath.pow(
                likeness(Math.sqrt(Independent.sojourn(a) / Independent.sojourn(b))), 5.290959)
            * StrictMath.pow(likeness(waitA / waitB), 0.4705307)
            / StrictMath.pow((double) a.servers() * b.servers(), 0.01734116);
  }

  private static double waitDeviation(Branch branch) {
    double waits = branch.waitProbability();
    return Math.sqrt(waits * (2 - waits)) / branch.waitRate();
  }

  /** The geometric mean of two numbers over their arithmetic one, from the root of their ratio. */
  private static double likeness(double root) {
    return 2 / (root + 1 / root);
  }
}
