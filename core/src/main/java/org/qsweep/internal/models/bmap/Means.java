package org.qsweep.internal.models.bmap;

import static org.qsweep.internal.foundation.numeric.Matrices.add;
import static org.qsweep.internal.foundation.numeric.Matrices.identity;
import static org.qsweep.internal.foundation.numeric.Matrices.inverse;
import static org.qsweep.internal.foundation.numeric.Matrices.scaled;
import static org.qsweep.internal.foundation.numeric.Matrices.sum;
import static org.qsweep.internal.foundation.numeric.Matrices.times;

import java.util.Arrays;
import org.qsweep.internal.foundation.numeric.MarkovChains;

/**
 * The means over all levels, in closed form and without a subtraction, so that they keep their
 * digits at any load and lose nothing of a heavy tail.
 *
 * <p>With Ȳ(z) = Σ Ȳ_l z^(l − 1), Ramaswami's recursion says that the number in system has the
 * generating function y(z) = y_0 + z y_0 Ȳ(z) (I − Ȳ(z))⁻¹, and Ȳ(z) = Σ γ_(a+b+1) K(z)^a L(z) P^b,
 * where L(z) = Σ K̄_l z^(l − 1). At z = 1 such double sums are the corners of series of the block
 * matrix [K, L; 0, P].
 *
 * @param waiting the mean number that wait, at an arbitrary time
 * @param leftBehind the mean number in system after a departure
 * @param empty the probability of an empty system, as the share of a regeneration cycle's mean
 *     length that is idle
 * @param inSystem the part of the mean number in system that falls in each phase
 * @param departurePhases the distribution of the phase at a departure
 */
record Means(
    double waiting, double leftBehind, double empty, double[] inSystem, double[] departurePhases) {
  /** The numbers of jobs mean nothing unless the station {@link BmapQueue#hasMeans has means}. */
  static Means of(BmapQueue station, Uniformization series, FirstPassage passage) {
    Arrivals arrivals = station.arrivals();
    int n = arrivals.phases();
    double[] pi = arrivals.stationary();
    double[] idle = passage.idlePhases();
    double[][][] folded = passage.folded();
    double[][] ladder = FirstPassage.ladder(folded);

    int terms = 2 * Math.max(series.terms(arrivals.phaseStep()), series.terms(folded[0]));
    TickCounts counts = series.counts(terms);
    double[] tails = counts.tails(terms);
    double[][][] sums =
        Uniformization.polynomials(
            blocks(arrivals.phaseStep(), ladder, folded[0]), counts.probabilities(0, terms), tails);

    // Past the last term the corner grows by the same matrix, 1 (π L 1) g, with each power.
    double[] growth = scaled(sum(times(pi, ladder)), idle);
    double[][] climb = block(sums[0], 0, n);
    for (double[] row : climb) {
      add(row, tails[terms], growth);
    }

    // π Ȳ′(1): the jobs of one batch that wait for each other, and those of different batches.
    double[] slope = new double[n];
    for (int l = 2; l < folded.length; l++) {
      add(slope, l - 1, times(pi, folded[l]));
    }
    slope = times(slope, block(sums[1], n, n));
    add(slope, 1, times(times(pi, arrivals.jobStep()), block(sums[1], 0, n)));
    add(slope, arrivals.jobsPerTick() * pairsBeyond(station, tails), growth);

    double[] waiting = dividedByRest(slope, climb, pi, scaled(1 - station.load(), idle));
    double[] inSystem = times(pi, climb);
    add(inSystem, 1, waiting);
    // Departures leave behind what arrivals find, the jobs ahead in their batch included.
    double found = sum(times(inSystem, arrivals.jobStep())) / arrivals.jobsPerTick();

    double[][] rest = identity(n);
    add(rest, -1, climb);
    return new Means(
        sum(waiting),
        found + arrivals.aheadInBatch(),
        1 / sum(times(idle, inverse(rest))),
        inSystem,
        departurePhases(station, passage, block(sums[0], 0, 0)));
  }

  /**
   * The x that sums to 1 and has x = (x − x_0 + Σ c_k) Y, where Y moves the phase over one service.
   * The terms that its series lacks have forgotten the phase, so they only add a multiple of π.
   */
  private static double[] departurePhases(
      BmapQueue station, FirstPassage passage, double[][] service) {
    double[] pi = station.arrivals().stationary();
    Boundary boundary = Boundary.departures(station, passage);
    double[] moved = scaled(-1, boundary.descent(0));
    for (int k = 1; k <= station.arrivals().largestBatch(); k++) {
      add(moved, 1, boundary.start(k));
    }
    double[][] system = identity(pi.length);
    add(system, -1, service);
    for (double[] row : system) {
      add(row, 1 - sum(row), pi);
    }
    double[] known = times(moved, service);
    add(known, 1, pi);
    return times(known, inverse(system));
  }

  /** Σ (m − M) P(N &gt; m) over m ≥ M, from Σ m P(N &gt; m) = θ² E[S²] / 2. */
  private static double pairsBeyond(BmapQueue station, double[] tails) {
    double within = 0;
    for (int m = tails.length - 1; m > 0; m--) {
      within += m * tails[m];
    }
    double all = station.clock() * station.service().moment(2) * station.clock() / 2;
    return station.hasMeans() ? Math.max(0, all - within) : 0;
  }

  /** row (I − Ȳ(1))⁻¹. Since π (I − Ȳ(1)) = y_0 is known, the reversed chain has known exits. */
  private static double[] dividedByRest(
      double[] row, double[][] climb, double[] pi, double[] empty) {
    double[][] reversed = new double[pi.length][pi.length];
    for (int i = 0; i < pi.length; i++) {
      for (int j = 0; j < pi.length; j++) {
        reversed[j][i] = pi[i] * climb[i][j];
      }
    }
    double[] scaled = times(MarkovChains.visits(reversed, empty), row);
    Arrays.setAll(scaled, j -> scaled[j] * pi[j]);
    return scaled;
  }

  private static double[][] blocks(double[][] first, double[][] corner, double[][] second) {
    int n = first.length;
    double[][] whole = new double[2 * n][2 * n];
    for (int i = 0; i < n; i++) {
      System.arraycopy(first[i], 0, whole[i], 0, n);
      System.arraycopy(corner[i], 0, whole[i], n, n);
      System.arraycopy(second[i], 0, whole[n + i], n, n);
    }
    return whole;
  }

  private static double[][] block(double[][] whole, int top, int left) {
    double[][] block = new double[whole.length / 2][];
    Arrays.setAll(block, i -> Arrays.copyOfRange(whole[top + i], left, left + block.length));
    return block;
  }
}
