package org.qsweep.internal.theory.workload;

import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.FastMath;
import org.qsweep.internal.foundation.numeric.Matrices;

/**
 * The steady state of D′ = max(D + S − T, A), where the service S, the gap T and the time A at
 * which a job is ready are drawn anew for each job. With A = 0 this is Lindley's recursion. D moves
 * on a graded mesh as a Markov chain whose steps have the true mean and variance (Kushner and
 * Dupuis), and the chain is solved directly, so the work does not grow with the load.
 */
final class GridQueue {
  /** A state that the chain leaves downwards with a smaller probability is its lowest. */
  private static final double NEVER = 1e-150;

  private final PointMasses step;
  private final double drift;

  /** The mean of a step up. */
  private final double rise;

  GridQueue(PointMasses gap, PointMasses service) {
    step = service.minus(gap);
    drift = gap.mean() - service.mean();
    double rising = 0;
    for (int i = 0; i < step.x().length; i++) {
      rising += step.x()[i] > 0 ? step.p()[i] : 0;
    }
    rise = rising > 0 ? step.excess(0) / rising : 0;
  }

  /** How far the queue's own work carries D above A. */
  private double reach() {
    return rise > 0 ? Math.max(step.top(), -FastMath.log(PointMasses.NEGLIGIBLE) / decay()) : 0;
  }

  /**
   * The jobs after which the drift outweighs the noise of the steps: their variance over its
   * square.
   */
  double driftTime() {
    return step.variance() / drift / drift;
  }

  boolean isStable() {
    return drift > 0;
  }

  /**
   * The wait of the job that has so many before it since an empty start, at any load. An overloaded
   * queue soon stops emptying. From then on its wait only moves and spreads, as a sum does.
   */
  Delay afterEmptyStart(int before, int points) {
    if (before == 0 || rise == 0) {
      return new Delay(new double[] {0}, new double[] {1}, step.tailIndex());
    }
    if (step.x().length == 1) {
      return new Delay(new double[] {-before * drift}, new double[] {1}, step.tailIndex());
    }
    int steps = isStable() ? before : stepsInOverload(before);
    double climb = steps * Math.max(0, -drift);
    double noise =
        12 * Math.sqrt(step.variance() * (isStable() ? Math.min(steps, 25 * driftTime()) : steps));
    Mesh mesh = Mesh.graded(0, Math.max(rise / 4, climb), climb + noise + 2 * step.top(), points);
    double[] nodes = mesh.nodes();
    double[][] chain = new double[points][points];
    for (int i = 0; i < points; i++) {
      mesh.project(step, nodes[i], i, chain[i]);
    }
    double[] distribution = new double[points];
    distribution[0] = 1;
    for (int job = 0; job < steps; job++) {
      double[] next = new double[points];
      for (int i = 0; i < points; i++) {
        if (distribution[i] > NEVER) {
          Matrices.add(next, distribution[i], chain[i]);
        }
      }
      distribution = next;
    }
    PointMasses found = new PointMasses(nodes, distribution, step.tailIndex());
    double mean = found.mean();
    double stretch = Math.sqrt(1 + (before - steps) * step.variance() / found.variance());
    double[] places =
        steps == before
            ? nodes
            : DoubleStream.of(nodes)
                .map(x -> mean - (before - steps) * drift + (x - mean) * stretch)
                .toArray();
    return new Delay(places, distribution, step.tailIndex());
  }

  /** How many of these jobs must be followed one by one, if the queue is not stable. */
  int stepsInOverload(int jobs) {
    return (int) Math.min(jobs, 8 + 40 * driftTime());
  }

  /** A rate θ with E[exp(θ(S − T))] &lt; 1, so that P(D &gt; x) &le; exp(−θx) (Kingman). */
  private double decay() {
    for (double rate = 100 / step.top(); rate * step.top() > 1e-15; rate *= 0.75) {
      double growth = 0;
      for (int i = 0; i < step.x().length; i++) {
        growth += step.p()[i] * FastMath.expm1(rate * step.x()[i]);
      }
      if (growth < 0) {
        return rate;
      }
    }
    throw new ArithmeticException("the load is too close to 1 for the numerical grid");
  }

  Delay delay(PointMasses ready, int points) {
    double tailIndex = Math.min(ready.tailIndex(), step.tailIndex()) - 1;
    double origin = ready.pointWithTail(1 - PointMasses.FLOOR);
    double range = ready.reach() - origin + reach();
    if (range <= 1e-12 * origin) {
      return new Delay(new double[] {origin}, new double[] {1}, tailIndex);
    }
    double scale = Math.max(Math.max(ready.excess(origin), rise) / 4, 1e-15 * range);
    Mesh mesh = Mesh.graded(0, scale, range, points);
    double[] nodes = mesh.nodes();
    double[] readiness = new double[points];
    mesh.project(ready, -origin, 0, readiness);
    double[][] chain = new double[points][points];
    double[] places = new double[points];
    for (int i = 0; i < points; i++) {
      double surplus = mesh.project(step, nodes[i], i, chain[i]);
      keepLater(chain[i], readiness);
      // Where a cell is so wide that the chain only slides down, a node stands for the cell below.
      places[i] =
          origin + nodes[i] - (i == 0 ? 0 : Math.min(surplus / drift, nodes[i] - nodes[i - 1]) / 2);
    }
    return new Delay(places, stationary(chain), tailIndex);
  }

  /** Turns a distribution on the nodes into that of its maximum with another. */
  private static void keepLater(double[] distribution, double[] other) {
    double below = 0;
    double otherBelow = 0;
    for (int j = 0; j < distribution.length; j++) {
      double own = distribution[j];
      otherBelow += other[j];
      distribution[j] = own * otherBelow + other[j] * below;
      below += own;
    }
  }

  /**
   * The elimination of Grassmann, Taksar and Heyman, which keeps the digits of a far tail. Behind a
   * slow predecessor the low states are all but transient, so it stops above them and rescales.
   */
  private static double[] stationary(double[][] chain) {
    int lowest = chain.length - 1;
    for (; lowest > 0; lowest--) {
      double[] row = chain[lowest];
      double down = 0;
      for (int j = 0; j < lowest; j++) {
        down += row[j];
      }
      if (down < NEVER) {
        break;
      }
      for (int i = 0; i < lowest; i++) {
        chain[i][lowest] /= down;
        Matrices.add(chain[i], chain[i][lowest], row, 0, lowest);
      }
    }
    double[] distribution = new double[chain.length];
    distribution[lowest] = 1;
    for (int state = lowest + 1; state < distribution.length; state++) {
      for (int i = lowest; i < state; i++) {
        distribution[state] += distribution[i] * chain[i][state];
      }
      double total = 1 + distribution[state];
      for (int i = lowest; i <= state; i++) {
        distribution[i] /= total;
      }
    }
    return distribution;
  }
}
