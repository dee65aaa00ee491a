package org.qsweep.internal.theory.workload;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/**
 * Ascending nodes, onto which a distribution is moved so that it keeps its mean and its variance.
 */
@SuppressWarnings("ArrayRecordComponent")
record Mesh(double[] nodes) {
  /** Nodes that are evenly spaced up to {@code scale} from the origin, and geometric beyond. */
  static Mesh graded(double origin, double scale, double range, int points) {
    double growth = FastMath.log1p(range / scale) / (points - 1);
    double[] nodes = new double[points];
    Arrays.setAll(nodes, i -> origin + scale * FastMath.expm1(i * growth));
    return new Mesh(nodes);
  }

  /** The multiples of a step, between two multipliers. */
  static Mesh even(double step, int from, int to) {
    return new Mesh(IntStream.rangeClosed(from, to).mapToDouble(i -> i * step).toArray());
  }

  /**
   * Moves the distribution of {@code shift} + X onto the nodes; what lies beyond an end goes to
   * that end. Each mass is first shared between its two neighbours. That keeps the mean and adds
   * variance, which is then taken out again, as far as no weight turns negative.
   *
   * @param home the node at which to take out what could not be taken where it arose
   * @param weights zero on entry
   * @return the added variance that is left
   */
  double project(PointMasses distribution, double shift, int home, double[] weights) {
    int last = nodes.length - 1;
    double[] added = new double[nodes.length];
    double[] x = distribution.x();
    double[] p = distribution.p();
    int i = 0;
    for (; i < x.length && x[i] <= nodes[0] - shift; i++) {
      weights[0] += p[i];
    }
    for (int cell = 0; cell < last && i < x.length; cell++) {
      double from = nodes[cell] - shift;
      double to = nodes[cell + 1] - shift;
      double up = 0;
      double down = 0;
      for (; i < x.length && x[i] <= to; i++) {
        double past = x[i] - from;
        double before = to - x[i];
        up += p[i] * past;
        down += p[i] * before;
        added[past < before ? cell : cell + 1] += p[i] * past * before;
      }
      if (to > from) {
        weights[cell] += down / (to - from);
        weights[cell + 1] += up / (to - from);
      }
    }
    for (; i < x.length; i++) {
      weights[last] += p[i];
    }
    double left = 0;
    for (int node = 1; node < last; node++) {
      left +=
          node == home || added[node] == 0
              ? added[node]
              : narrow(weights, node - 1, node, node + 1, added[node]);
    }
    return home > 0 && home < last ? narrowAbout(weights, home, left) : 0;
  }

  /** Gives up the shortest moves first, and none longer than the way to the lowest node. */
  private double narrowAbout(double[] weights, int home, double variance) {
    double left = variance;
    int low = home - 1;
    int high = home + 1;
    while (left > 0
        && low >= 0
        && high < nodes.length
        && (high == home + 1 || nodes[high] - nodes[home] <= nodes[home] - nodes[0])) {
      left = narrow(weights, low, home, high, left);
      if (weights[low] * (nodes[home] - nodes[low]) < weights[high] * (nodes[high] - nodes[home])) {
        low--;
      } else {
        high++;
      }
    }
    return left;
  }

  /** Draws weight to a node from one on each side; returns the part of the variance that stays. */
  private double narrow(double[] weights, int low, int node, int high, double variance) {
    double below = nodes[node] - nodes[low];
    double above = nodes[high] - nodes[node];
    double span = below + above;
    double taken = Math.min(variance, span * Math.min(weights[low] * below, weights[high] * above));
    if (taken > 0) {
      weights[low] = Math.max(0, weights[low] - taken / (span * below));
      weights[high] = Math.max(0, weights[high] - taken / (span * above));
      weights[node] += taken / (below * above);
    }
    return variance - taken;
  }
}
