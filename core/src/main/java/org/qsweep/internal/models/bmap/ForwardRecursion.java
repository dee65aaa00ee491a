package org.qsweep.internal.models.bmap;

import static org.qsweep.internal.foundation.numeric.Matrices.add;
import static org.qsweep.internal.foundation.numeric.Matrices.inverse;
import static org.qsweep.internal.foundation.numeric.Matrices.times;

import java.util.Optional;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.model.Result;
import org.qsweep.model.Solver;

/**
 * The forward recursion of Denisova's matrix method (her equation 1). It solves each balance
 * equation for the probabilities x of the next level:
 *
 * <pre>x_(l+1) = (x_l − x_0 V_l − Σ_(i=1..l) x_i Y_(l+1−i)) Y_0⁻¹</pre>
 *
 * <p>Y_j holds the probabilities of j arrivals during a service, and V_l those of going from an
 * empty system to level l. The recursion is unstable: every level divides the rounding errors so
 * far by the smallest eigenvalue of G. The metrics are sums over the levels, up to the first whose
 * values are no longer probabilities.
 */
final class ForwardRecursion implements Solver<BmapQueue> {
  /** The levels are complete when they lack no more than this. */
  private static final double TAIL = 1e-12;

  /** A loss of probability that is worth a remark. */
  private static final double REMARKABLE = 1e-6;

  /** Of the budget of a distribution. A heavy tail is never complete, and always spends it all. */
  private static final double BUDGET_SHARE = 0.025;

  @Override
  public String name() {
    return "forward-recursion";
  }

  @Override
  public Kind kind() {
    return Kind.APPROXIMATION;
  }

  @Override
  public String description() {
    return "the matrix-analytic solution with the forward recursion, which rounding errors can ruin";
  }

  @Override
  public Optional<String> declines(BmapQueue station) {
    return CostEstimate.obstacle(station);
  }

  @Override
  public double cost(BmapQueue station) {
    // With several phases, rounding ends it long before the tail does.
    return 2
        * CostEstimate.cost(
            station, station.arrivals().phases() == 1 ? TAIL : 0.5, budget(station));
  }

  private static double budget(BmapQueue station) {
    return BUDGET_SHARE * Budget.ofDistribution(station.arrivals());
  }

  @Override
  public void solve(BmapQueue station, Result result) {
    Chain chain = Chain.solve(station);
    Levels anyTime = levels(chain, Boundary.anyTime(station, chain.passage()));
    Levels departures = levels(chain, Boundary.departures(station, chain.passage()));
    Metrics.putMean(result, station, Metrics.IN_SYSTEM_MEAN, anyTime.mean());
    Metrics.putMean(result, station, Metrics.DEPARTURE_MEAN, departures.mean());
    Metrics.putMean(result, station, Metrics.WAIT_MEAN, anyTime.waiting() / station.arrivalRate());
    result.put(Metrics.EMPTY, anyTime.cdf(0));
    result.put(Metrics.MASS_ERROR, Math.abs(1 - anyTime.mass()));
    chain.putDiagnostics(result);
    result.putLaw(Metrics.IN_SYSTEM, anyTime);
    result.putLaw(Metrics.DEPARTURE_IN_SYSTEM, departures);
    if (1 - anyTime.mass() > (anyTime.isDestroyed() ? REMARKABLE : TAIL)) {
      result.note(
          (anyTime.isDestroyed() ? "rounding destroys the recursion" : "the recursion is cut off")
              + " at level "
              + Numbers.count(anyTime.count())
              + "; the levels below hold all but "
              + Numbers.rounded(1 - anyTime.mass(), 2)
              + " of the probability");
    }
  }

  private static Levels levels(Chain chain, Boundary boundary) {
    Levels levels = new Levels(chain, boundary, Steps::new, new Budget(budget(chain.station())));
    levels.reaches(1 - TAIL);
    return levels;
  }

  /** The recursion itself, with the terms x_0 V_l written as in {@link Boundary}. */
  private static final class Steps implements Recursion {
    private final Boundary boundary;
    private final Convolution sums;
    private final double[][] inverse;
    private double[] current;
    private int level;

    Steps(ServiceArrivals kernel, Boundary boundary) {
      this.boundary = boundary;
      sums = new Convolution(kernel.matrices(), kernel.last() + 1, kernel.reach());
      inverse = inverse(kernel.matrix(0));
      current = boundary.descent(0).clone();
    }

    @Override
    public double[] next() {
      level++;
      add(current, -1, sums.pending());
      current = times(current, inverse);
      sums.next(current);
      add(current, -1, boundary.start(level));
      return current;
    }

    @Override
    public double work() {
      return sums.work();
    }
  }
}
