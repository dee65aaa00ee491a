package org.qsweep.internal.models.forkjoin;

import org.qsweep.internal.theory.tails.TailAt;
import org.qsweep.internal.theory.workload.Sojourns;
import org.qsweep.model.Result;
import org.qsweep.model.Solver;

/**
 * The approximation of Vyshenski, Grigoriev and Dubenskaya, which assumes that a job's sojourn
 * times T_a and T_b in the two branches are independent. The wait in the synchronizer, |T_a − T_b|,
 * then has the density
 *
 * <pre>f(t) = ∫ (f_a(u) f_b(u + t) + f_b(u) f_a(u + t)) du</pre>
 *
 * <p>Each T is the sojourn time of M/M/N: a service at the rate μ, preceded with Erlang's
 * probability C by an exponential wait at the rate Nμ − λ. {@link IndependentWait} has the closed
 * form.
 */
final class Independent implements Solver<ForkJoinSystem> {
  static final String NAME = "independent";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Kind kind() {
    return Kind.APPROXIMATION;
  }

  @Override
  public String description() {
    return "assumes that the sojourn times in the two branches are independent";
  }

  @Override
  public boolean givesLaw() {
    return true;
  }

  @Override
  public void solve(ForkJoinSystem network, Result result) {
    IndependentWait wait = new IndependentWait(network.a(), network.b());
    Metrics.putMeans(result, network, wait.mean(), sojourn(network.a()), sojourn(network.b()));
    result.put(Metrics.CORRELATION, 0);
    result.putLaw(Metrics.SYNC_WAIT, wait);
    if (network.tailAt().isGiven()) {
      network.tailAt().put(result, TailAt.SYNC_WAIT, wait);
      double a = tail(network.a(), network.tailAt().time());
      double b = tail(network.b(), network.tailAt().time());
      result.put(TailAt.RESPONSE, a + b - a * b);
    }
    JointDistribution.of(network, result).ifPresent(joint -> joint.putIndependent(result));
  }

  /** The probability that the time in a branch exceeds x. */
  private static double tail(Branch branch, double x) {
    return Sojourns.afterExponentialWait(
            branch.waitProbability(), branch.waitRate() / branch.rate(), 1 / branch.rate())
        .survival(x);
  }

  /** The mean time in a branch. */
  static double sojourn(Branch branch) {
    return 1 / branch.rate() + branch.waitProbability() / branch.waitRate();
  }
}
