package org.qsweep.internal.engine.statistics;

import org.apache.commons.math3.util.FastMath;
import org.qsweep.distribution.Distribution;
import org.qsweep.model.Tail;

/**
 * What a sum of n draws owes to the longest 1/n of their distribution, which a typical run does not
 * meet. Such a run comes out low by this much, and nothing in its spread shows it.
 *
 * @param variance of the sum of the other draws
 */
public record UnseenTail(double sum, double variance) {
  public static final UnseenTail NOTHING = new UnseenTail(0, 0);

  /** The distribution is cut into strata that each end this many times further out. */
  private static final double STEP = Math.sqrt(2);

  private static final double FURTHEST = 1e15;
  private static final double NEVER = 1e-30;

  /** A time that a run is expected to pass so often is passed in several of its replications. */
  private static final double AGAIN_AND_AGAIN = 10;

  /** Of a tail, in a run of so many jobs in all. */
  public static UnseenTail of(Tail tail, double jobs) {
    Distribution distribution = tail.law();
    double draws = tail.perJob() * jobs;
    double sum = 0;
    double squares = 0;
    double beyond = 1;
    for (double end = FastMath.pow(STEP, -3.5); beyond > NEVER && end < FURTHEST; end *= STEP) {
      double further = distribution.survival(end * distribution.mean());
      double effect = tail.weight() * FastMath.pow(end / Math.sqrt(STEP), tail.power());
      sum += (Math.min(1, draws * beyond) - Math.min(1, draws * further)) * effect;
      squares += (Math.max(1, draws * beyond) - Math.max(1, draws * further)) * effect * effect;
      beyond = further;
    }
    return new UnseenTail(sum, squares);
  }

  /**
   * What the squares of a run's draws owe to the times that it may not meet, in squares of the
   * longest time that it meets again and again. This is below 0.5 for a light tail, 2/(α − 2) for a
   * Pareto distribution of shape α, and far larger where a rare time is longer than all the others.
   */
  public static double overhang(Tail tail, double jobs) {
    Distribution distribution = tail.law();
    double spacing = tail.perJob() * jobs / AGAIN_AND_AGAIN;
    if (spacing == 0) {
      return 0;
    }
    if (spacing < 2) {
      return Double.POSITIVE_INFINITY;
    }
    if (distribution.isExponential()) {
      double level = FastMath.log(spacing);
      return 2 * (level + 1) / (level * level);
    }
    double level = distribution.quantile(1 - 1 / Math.min(spacing, FURTHEST));
    double sum = level > 0 ? 0 : Double.POSITIVE_INFINITY;
    // The integral of 2x P(X > x) from the level on, in steps that each take a mean x.
    double beyond = distribution.excess(level);
    for (double x = 1; beyond * x > 1e-6 * level / spacing && x < FURTHEST; x *= STEP) {
      double further = distribution.excess(x * STEP * level);
      sum += (1 + STEP) * x * (beyond - further) / level;
      beyond = further;
    }
    return sum * spacing;
  }

  public UnseenTail plus(UnseenTail other) {
    return new UnseenTail(sum + other.sum, variance + other.variance);
  }

  /** The sum in standard deviations of the rest. */
  public double share() {
    return sum > 0 ? sum / Math.sqrt(variance) : 0;
  }
}
