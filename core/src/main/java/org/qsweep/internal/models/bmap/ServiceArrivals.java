package org.qsweep.internal.models.bmap;

import static org.qsweep.internal.foundation.numeric.Matrices.add;
import static org.qsweep.internal.foundation.numeric.Matrices.rowSums;
import static org.qsweep.internal.foundation.numeric.Matrices.sum;
import static org.qsweep.internal.foundation.numeric.Matrices.times;

import java.util.Arrays;
import java.util.Optional;

/**
 * The matrices Y_j, which hold the probabilities of j arrivals during one service. They come from
 * uniformization at the rate θ (Denisova, equations 6 and 7), with the γ_m of {@link TickCounts}:
 *
 * <pre>Σ_j Y_j z^j = Σ_m γ_m K(z)^m, where K(z) = I + Σ_k D_k z^k / θ</pre>
 *
 * <p>They are computed up to a level. All later ones are kept as the one sum that {@link
 * CensoredRecursion} needs of them, so the cut leaves no error below that level.
 *
 * <p>A sequence of matrices is held side by side, as one wide matrix: the loops then run along
 * whole rows, which the compiler vectorises.
 */
final class ServiceArrivals {
  /** A level of K(z)^m that can add less than this to any Y_j is dropped. */
  private static final double NEGLIGIBLE = 1e-19;

  private final Arrivals arrivals;
  private final FirstPassage passage;
  private final int phases;
  private final int levels;
  private final double[][] matrices;

  /** Σ Y_j G^(j − levels − 1) over the j beyond the levels. */
  private final double[][] beyond;

  private int highest;

  private ServiceArrivals(Arrivals arrivals, FirstPassage passage, int levels) {
    this.arrivals = arrivals;
    this.passage = passage;
    this.levels = levels;
    phases = arrivals.phases();
    matrices = new double[phases][(levels + 1) * phases];
    beyond = new double[phases][phases];
  }

  /** The kernel up to a level, unless it takes more than is left of a budget. */
  static Optional<ServiceArrivals> of(
      Arrivals arrivals, Uniformization series, FirstPassage passage, int levels, Budget budget) {
    if (!Budget.fits(levels, arrivals.phases()) || !budget.spend(0)) {
      return Optional.empty();
    }
    ServiceArrivals kernel = new ServiceArrivals(arrivals, passage, levels);
    return kernel.accumulate(series, budget) ? Optional.of(kernel) : Optional.empty();
  }

  private boolean accumulate(Uniformization series, Budget budget) {
    double[][] p = passage.folded()[0];
    int terms = series.terms(p);
    double workPerLevel = Budget.kernelWork(arrivals);
    Power power = new Power();
    int m = 0;
    for (; power.low <= power.high; m++) {
      double work = workPerLevel * (power.high - power.low + 1) + Budget.stepWork(arrivals);
      if (m + terms >= Uniformization.MOST_TERMS || !budget.spend(work)) {
        return false;
      }
      TickCounts counts = series.counts(m + 1);
      for (int i = 0; i < phases; i++) {
        add(matrices[i], counts.exactly(m), power.rows[i], power.from(), power.to());
      }
      add(beyond, counts.exactly(m), power.overflow);
      highest = Math.max(highest, power.high);
      power.advance();
      power.trim(counts.atLeast(m + 1));
    }
    if (sum(rowSums(power.overflow)) > 0) {
      double[] later = series.counts(m + terms).probabilities(m, terms);
      add(beyond, 1, times(power.overflow, Uniformization.polynomials(p, later)[0]));
    }
    return true;
  }

  /** The last level that the kernel serves. If nothing lies beyond it, it serves them all. */
  int reach() {
    return isWhole() ? Integer.MAX_VALUE : levels;
  }

  private boolean isWhole() {
    return sum(rowSums(beyond)) == 0;
  }

  /** The last j with a Y_j that is held. */
  int last() {
    return isWhole() ? Math.max(1, highest) : levels;
  }

  /** Y_j. */
  double[][] matrix(int j) {
    return slice(matrices, j);
  }

  /** Y_0, Y_1, … side by side. */
  double[][] matrices() {
    return matrices;
  }

  /** Ȳ_1, Ȳ_2, … side by side, up to the last, where Ȳ_l = Σ_(j ≥ l) Y_j G^(j − l). */
  double[][] folded() {
    double[][] folded = new double[phases][last() * phases];
    double[][] sum = beyond;
    for (int l = last(); l > 0; l--) {
      sum = times(sum, passage.matrix());
      add(sum, 1, matrix(l));
      for (int i = 0; i < phases; i++) {
        System.arraycopy(sum[i], 0, folded[i], (l - 1) * phases, phases);
      }
    }
    return folded;
  }

  /** One of the matrices that stand side by side. */
  static double[][] slice(double[][] wide, int index) {
    int n = wide.length;
    double[][] matrix = new double[n][];
    for (int i = 0; i < n; i++) {
      matrix[i] = Arrays.copyOfRange(wide[i], index * n, (index + 1) * n);
    }
    return matrix;
  }

  /** The coefficients K_j^(m) of K(z)^m, for the levels j from low to high. */
  private final class Power {
    double[][] rows = new double[phases][matrices[0].length];
    double[][] overflow = new double[phases][phases];
    int low;
    int high;

    private double[][] spare = new double[phases][matrices[0].length];
    private final double[] shifted = new double[matrices[0].length];

    Power() {
      for (int i = 0; i < phases; i++) {
        rows[i][i] = 1;
      }
    }

    int from() {
      return low * phases;
    }

    int to() {
      return (high + 1) * phases;
    }

    void advance() {
      double[][][] folded = passage.folded();
      if (highest + arrivals.largestBatch() > levels) {
        overflow = times(overflow, folded[0]);
        for (int j = Math.max(low, levels + 1 - arrivals.largestBatch()); j <= high; j++) {
          add(overflow, 1, times(slice(rows, j), folded[levels + 1 - j]));
        }
      }
      int end = Math.min(shifted.length, to() + arrivals.largestBatch() * phases);
      for (double[] row : spare) {
        Arrays.fill(row, from(), end, 0);
      }
      for (int size : arrivals.sizes()) {
        int start = from() + size * phases;
        int stop = Math.min(end, to() + size * phases);
        double[][] step = arrivals.step(size);
        for (int via = 0; via < phases && start < stop; via++) {
          // A loop is vectorised only if it reads and writes at the same index.
          System.arraycopy(rows[via], from(), shifted, start, stop - start);
          for (int i = 0; i < phases; i++) {
            add(spare[i], step[i][via], shifted, start, stop);
          }
        }
      }
      double[][] old = rows;
      rows = spare;
      spare = old;
      high = end / phases - 1;
    }

    void trim(double weightLeft) {
      while (low <= high && mass(low) * weightLeft < NEGLIGIBLE) {
        low++;
      }
      while (low <= high && mass(high) * weightLeft < NEGLIGIBLE) {
        high--;
      }
    }

    private double mass(int level) {
      double mass = 0;
      for (double[] row : rows) {
        for (int j = level * phases; j < (level + 1) * phases; j++) {
          mass += row[j];
        }
      }
      return mass;
    }
  }
}
