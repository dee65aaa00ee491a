package org.qsweep.internal.models.network;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.qsweep.internal.foundation.numeric.MarkovChains;

/**
 * Solves the traffic equations λ_i = λ_0i + Σ_j p_ji λ_j, where λ_0i is the rate from outside and p
 * the routing matrix. Neither of the two algorithms subtracts, so both keep their precision.
 */
final class TrafficEquations {
  /** What is still on its way may be this share of a node's visits. */
  private static final double SETTLED = 1e-18;

  private static final int MOST_PASSES = 5000;

  private TrafficEquations() {}

  /** The mean visits to each node of a job that starts at each with these chances. */
  static double[] visits(Routing routing, double[] start) {
    int passes = Math.min(MOST_PASSES, 2 + start.length * start.length / 4);
    return follow(routing, start, passes).orElseGet(() -> eliminate(routing, start));
  }

  /** Passes the flow along the links, at a linear cost, unless it circles for too long. */
  static Optional<double[]> follow(Routing routing, double[] start, int passes) {
    int[] order = routing.downstream(IntStream.range(0, start.length).filter(i -> start[i] > 0));
    double[] visits = new double[start.length];
    double[] pending = start.clone();
    for (int pass = 0; pass < passes; pass++) {
      boolean settled = true;
      for (int node : order) {
        double more = pending[node] / routing.onward(node);
        settled &= more <= SETTLED * visits[node];
        visits[node] += more;
        Routing.Row row = routing.from(node);
        for (int k = 0; k < row.targets().length; k++) {
          pending[row.targets()[k]] += more * row.chances()[k];
        }
        pending[node] = 0;
      }
      if (settled) {
        return Optional.of(visits);
      }
    }
    return Optional.empty();
  }

  /** Solves the dense chain whose state 0 is the outside, which each job visits once. */
  static double[] eliminate(Routing routing, double[] start) {
    int n = start.length;
    double[][] moves = new double[n + 1][n + 1];
    System.arraycopy(start, 0, moves[0], 1, n);
    for (int from = 0; from < n; from++) {
      Routing.Row row = routing.from(from);
      moves[from + 1][0] = row.exit();
      for (int k = 0; k < row.targets().length; k++) {
        moves[from + 1][row.targets()[k] + 1] = row.chances()[k];
      }
    }
    double[] shares = MarkovChains.stationary(moves);
    return Arrays.stream(shares, 1, n + 1).map(share -> share / shares[0]).toArray();
  }
}
