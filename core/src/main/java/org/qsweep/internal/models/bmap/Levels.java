package org.qsweep.internal.models.bmap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.qsweep.distribution.Law;
import org.qsweep.internal.foundation.numeric.Matrices;

/**
 * The distribution of a number in system, computed level by level as far as it is asked for. When
 * the levels outrun the kernel, the recursion starts again on one that is twice as long. It ends
 * for good at a probability that cannot be one, or when its budget is spent; the distribution is
 * NaN from there on.
 */
final class Levels implements Law {
  private static final int FIRST_KERNEL = 64;
  private static final int MOST_LEVELS = 1 << 22;
  private static final int MOST_BY_PHASE = 1 << 17;

  /** A level that holds exactly a percentile's share is that percentile, however it is rounded. */
  private static final double TIE = 1e-12;

  /** How far above 1 rounding may take the total before it counts as wrong. */
  private static final double EXCESS = 1e-7;

  private final Chain chain;
  private final Function<ServiceArrivals, Recursion> recursions;
  private final Budget budget;
  private double[] cumulative = new double[FIRST_KERNEL];

  /** Each level's probabilities and those below it, by phase; none where phases have no results. */
  private final List<double[]> byPhase = new ArrayList<>();

  private int count = 1;
  private double waiting;
  private @Nullable Recursion recursion;
  private int reach;
  private boolean ended;
  private boolean destroyed;

  Levels(
      Chain chain,
      Boundary boundary,
      BiFunction<ServiceArrivals, Boundary, Recursion> scheme,
      Budget budget) {
    this.chain = chain;
    this.recursions = kernel -> scheme.apply(kernel, boundary);
    this.budget = budget;
    cumulative[0] = Matrices.sum(boundary.descent(0));
    if (ByPhase.count(chain.station().arrivals()) > 0) {
      byPhase.add(boundary.descent(0));
    }
  }

  @Override
  public double cdf(double x) {
    while (count <= x && !ended) {
      extend();
    }
    return x < 0 ? 0 : x < count ? Math.min(1, cumulative[(int) x]) : Double.NaN;
  }

  @Override
  public double quantile(double p) {
    if ((mass() < p - TIE && CostEstimate.isOutOfReach(chain.station(), p)) || !reaches(p - TIE)) {
      return Double.NaN;
    }
    int level = 0;
    while (cumulative[level] < p - TIE) {
      level++;
    }
    return level;
  }

  @Override
  public boolean isDiscrete() {
    return true;
  }

  /**
   * The distribution in one phase, which has this probability. It is NaN where this distribution
   * is.
   */
  Law given(int phase, double share) {
    return new Law() {
      @Override
      public double cdf(double x) {
        if (x < 0) {
          return 0;
        }
        return Double.isNaN(Levels.this.cdf(x)) || x >= byPhase.size()
            ? Double.NaN
            : Math.min(1, byPhase.get((int) x)[phase] / share);
      }

      @Override
      public double quantile(double p) {
        if (mass() < p - TIE && CostEstimate.isOutOfReach(chain.station(), p)) {
          return Double.NaN;
        }
        int level = 0;
        while (cdf(level) < p - TIE) {
          level++;
        }
        return Double.isNaN(cdf(level)) ? Double.NaN : level;
      }

      @Override
      public boolean isDiscrete() {
        return true;
      }
    };
  }

  /** Adds levels until they hold this much probability, and says whether they do. */
  boolean reaches(double mass) {
    while (mass() < mass && !ended) {
      extend();
    }
    return mass() >= mass;
  }

  /** The number of levels so far, from level 0. */
  int count() {
    return count;
  }

  /** The probability of the levels so far. */
  double mass() {
    return cumulative[count - 1];
  }

  /** The mean number that wait, over the levels so far. */
  double waiting() {
    return waiting;
  }

  /** The mean number in system, over the levels so far. */
  double mean() {
    return waiting + (mass() - cumulative[0]);
  }

  /** Whether it ended at a probability that is negative or too large. */
  boolean isDestroyed() {
    return destroyed;
  }

  private void extend() {
    if (count > reach) {
      restart();
    }
    if (recursion == null || count == MOST_LEVELS || !spend(recursion)) {
      ended = true;
      return;
    }
    double[] probabilities = recursion.next();
    double probability = Matrices.sum(probabilities);
    if (!(probability >= 0 && mass() + probability <= 1 + EXCESS)) {
      ended = true;
      destroyed = true;
      return;
    }
    if (count == cumulative.length) {
      cumulative = Arrays.copyOf(cumulative, 2 * count);
    }
    cumulative[count] = mass() + probability;
    if (!byPhase.isEmpty() && count < MOST_BY_PHASE) {
      byPhase.add(probabilities.clone());
      Matrices.add(byPhase.get(count), 1, byPhase.get(count - 1));
    }
    waiting += (count - 1) * probability;
    count++;
  }

  private void restart() {
    recursion = null;
    Optional<ServiceArrivals> kernel = chain.kernel(Math.max(FIRST_KERNEL, 2 * reach), budget);
    if (kernel.isPresent()) {
      reach = kernel.get().reach();
      recursion = recursions.apply(kernel.get());
      for (int level = 1; level < count && spend(recursion); level++) {
        recursion.next();
      }
    }
  }

  private boolean spend(Recursion running) {
    return budget.spend(running.work() + Budget.stepWork(chain.station().arrivals()));
  }
}
