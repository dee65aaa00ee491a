package org.qsweep.internal.models.bmap;

import static org.qsweep.internal.foundation.numeric.Matrices.add;
import static org.qsweep.internal.foundation.numeric.Matrices.distance;
import static org.qsweep.internal.foundation.numeric.Matrices.normalizeRows;
import static org.qsweep.internal.foundation.numeric.Matrices.scaled;
import static org.qsweep.internal.foundation.numeric.Matrices.sum;
import static org.qsweep.internal.foundation.numeric.Matrices.times;

import java.util.Arrays;
import org.qsweep.internal.foundation.numeric.Anderson;
import org.qsweep.internal.foundation.numeric.MarkovChains;
import org.qsweep.internal.foundation.text.Numbers;

/**
 * The matrix G, which takes the phase from the start of a service to the first time that there is
 * one job less: the stochastic solution of G = Σ Y_j G^j. That sum equals Σ γ_m P^m with P = Σ K_k
 * G^k, so no Y_j is needed, and no tail is cut off.
 *
 * <p>Each iteration makes an approximate Newton step, and Anderson's acceleration takes care of
 * what the approximation leaves. Neither a load near 1 nor long bursts slow it much.
 *
 * @param folded K̄_l of {@link Arrivals#folded}; the first is P
 * @param residual the largest row sum of |G − Σ Y_j G^j|
 * @param error the next correction, as a share of each row's weight off the diagonal
 */
record FirstPassage(
    double[][] matrix, double[][][] folded, double residual, double error, int iterations) {
  private static final double CONVERGED = 1e-14;
  private static final double UNUSABLE = 1e-6;
  private static final int DEPTH = 6;

  /** Larger corrections are too far from linear for the acceleration. */
  private static final double NEAR = 0.3;

  /** After so many iterations the acceleration is given up for shorter, safer steps. */
  private static final int ACCELERATED = 200;

  private static final int MOST_ITERATIONS = 2000;

  static FirstPassage solve(Arrivals arrivals, Uniformization series) {
    int n = arrivals.phases();
    double[][] g = new double[n][];
    Arrays.fill(g, arrivals.stationary());
    FirstPassage best =
        new FirstPassage(g, arrivals.folded(g), 0, n == 1 ? 0 : Double.POSITIVE_INFINITY, 0);
    Anderson anderson = new Anderson(DEPTH);
    for (int count = 1; best.error > CONVERGED && count <= MOST_ITERATIONS; count++) {
      double[][][] folded = arrivals.folded(g);
      int terms = series.terms(folded[0]);
      TickCounts counts = series.counts(terms);
      double[][][] sums =
          Uniformization.polynomials(
              folded[0], counts.probabilities(0, terms), counts.tails(terms));
      double[][] image = normalizeRows(sums[0]);
      double[][] residual = difference(image, g);
      double[][] step = newtonStep(arrivals, g, folded, sums[1], residual);
      double[][] relativeStep = relative(step, image);
      if (norm(relativeStep) < best.error) {
        best = new FirstPassage(g, folded, distance(image, g), norm(relativeStep), count);
      }
      // Rounding puts a floor under the corrections; it shows as a lack of progress.
      double floor = norm(relative(residual, image));
      if (count - best.iterations >= (floor < 1e-15 ? 2 : 12) && floor < 1e-12) {
        break;
      }
      double[] next = Uniformization.flatten(g);
      add(next, count <= ACCELERATED ? 1 : 0.5, Uniformization.flatten(step));
      if (count <= ACCELERATED && norm(relativeStep) < NEAR) {
        next = anderson.next(next, Uniformization.flatten(relativeStep));
      } else {
        anderson = new Anderson(DEPTH);
      }
      g = stochastic(Uniformization.square(next, n), image);
    }
    if (best.error > UNUSABLE) {
      throw new ArithmeticException(
          "the matrix G does not converge; its error is " + Numbers.rounded(best.error, 2));
    }
    return best;
  }

  /** The stationary vector of G: the phase while the system is empty. */
  double[] idlePhases() {
    return MarkovChains.stationary(folded[0]);
  }

  /** Σ K̄_l over l ≥ 1. */
  static double[][] ladder(double[][][] folded) {
    double[][] ladder = new double[folded[0].length][folded[0].length];
    for (int l = 1; l < folded.length; l++) {
      add(ladder, 1, folded[l]);
    }
    return ladder;
  }

  /**
   * Solves X = residual + R L X Φ, where R = Σ P(N &gt; m) P^m, L is the {@link #ladder}, and Φ is
   * the phase's move while the rest of a batch and of a service is worked off. This is Newton's
   * equation for single arrivals and exponential service, and is right for any distribution in the
   * slow modes that hold substitution back. Smith's doubling sums its series.
   */
  private static double[][] newtonStep(
      Arrivals arrivals, double[][] g, double[][][] folded, double[][] r, double[][] residual) {
    double[][] ladder = ladder(folded);
    double[][] left = times(ladder, r);
    // At the solution π L R is below π. Before, it is cut to that so that the series converges.
    double[] inflow = times(arrivals.stationary(), left);
    for (double[] row : left) {
      for (int j = 0; j < row.length; j++) {
        row[j] /= Math.max(1, inflow[j] / arrivals.stationary()[j]);
      }
    }
    double[][] move = normalizeRows(times(restOfBatch(arrivals, g), r));
    double[][] right = move;
    double[][] sum = times(ladder, residual);
    for (int i = 0; i < 50 && norm(left) * Uniformization.spread(right) > 1e-3; i++) {
      add(sum, 1, times(times(left, sum), right));
      left = times(left, left);
      right = normalizeRows(times(right, right));
    }
    double[][] step = times(times(r, sum), move);
    add(step, 1, residual);
    return step;
  }

  /** Σ P(batch &gt; j) G^j, up to a factor. */
  private static double[][] restOfBatch(Arrivals arrivals, double[][] g) {
    double[] larger = new double[arrivals.largestBatch()];
    double rate = 0;
    for (int j = larger.length - 1; j >= 0; j--) {
      rate += sum(times(arrivals.stationary(), arrivals.step(j + 1)));
      larger[j] = rate;
    }
    return Uniformization.polynomials(g, larger)[0];
  }

  /** Of two stochastic matrices. A row's largest entry is too coarse, and follows from the rest. */
  private static double[][] difference(double[][] image, double[][] g) {
    double[][] difference = scaled(-1, g);
    add(difference, 1, image);
    for (int i = 0; i < g.length; i++) {
      int largest = 0;
      for (int j = 0; j < g.length; j++) {
        largest = image[i][j] > image[i][largest] ? j : largest;
      }
      difference[i][largest] = 0;
      difference[i][largest] = -sum(difference[i]);
    }
    return difference;
  }

  private static double[][] relative(double[][] change, double[][] g) {
    double[][] relative = new double[g.length][];
    for (int i = 0; i < g.length; i++) {
      double leaving = Double.MIN_NORMAL;
      for (int j = 0; j < g.length; j++) {
        leaving += i == j ? 0 : g[i][j];
      }
      relative[i] = scaled(1 / leaving, change[i]);
    }
    return relative;
  }

  /** The equation has other solutions, but none without a negative entry. */
  private static double[][] stochastic(double[][] next, double[][] image) {
    for (int i = 0; i < next.length; i++) {
      for (int j = 0; j < next.length; j++) {
        next[i][j] = Math.max(next[i][j], image[i][j] / 10);
      }
    }
    return normalizeRows(next);
  }

  private static double norm(double[][] matrix) {
    return distance(matrix, new double[matrix.length][matrix.length]);
  }
}
