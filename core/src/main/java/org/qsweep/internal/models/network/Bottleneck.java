package org.qsweep.internal.models.network;

import java.util.Comparator;
import org.qsweep.internal.theory.queueing.WorkloadControls;

/**
 * The work that the jobs in the network hold for one busy node, and its drift controls. A job that
 * has reached the node counts with its service, over the servers; any job counts with the visits
 * that it may still expect to pay. Gaps, routes and services all move this work by known steps.
 */
final class Bottleneck {
  /** More nodes would cost each visit more than they explain. */
  private static final int MOST = 3;

  /** Visits that are only near the truth leave the controls valid, and cost them a little. */
  private static final int SWEEPS = 100;

  final int node;
  private final double share;
  private final double mean;

  // By node: the work that a job brings from its arrival there on, and from its departure on.
  private final double[] arriving;
  private final double[] leaving;

  // By node: the variance of the step at a visit; the mean gap and the step's variance at an entry.
  private final double[] visitVariance;
  private final double[] meanGap;
  private final double[] entryVariance;

  private final WorkloadControls walk = new WorkloadControls();
  private double expected;
  private double free;

  /** Those of the busiest nodes, or none if a distribution does not suit controls. */
  static Bottleneck[] of(OpenNetwork network) {
    boolean suits =
        network
            .visited()
            .mapToObj(network::node)
            .allMatch(
                node ->
                    WorkloadControls.suits(node.service())
                        && node.arrival().map(WorkloadControls::suits).orElse(true));
    return network
        .visited()
        .boxed()
        .filter(i -> suits && !network.node(i).isDelay())
        .sorted(Comparator.comparingDouble(i -> -network.load(i)))
        .limit(MOST)
        .map(i -> new Bottleneck(network, i))
        .toArray(Bottleneck[]::new);
  }

  private Bottleneck(OpenNetwork network, int node) {
    this.node = node;
    share = 1.0 / network.node(node).servers();
    mean = share * network.node(node).service().mean();
    int size = network.nodes().size();
    arriving = new double[size];
    leaving = new double[size];
    visitVariance = new double[size];
    meanGap = new double[size];
    entryVariance = new double[size];
    int[] order = network.visited().toArray();
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int k = order.length - 1; k >= 0; k--) {
        arriving[order[k]] =
            onward(network.routing().from(order[k])) + (order[k] == node ? mean : 0);
      }
    }
    for (int i : order) {
      Routing.Row row = network.routing().from(i);
      leaving[i] = onward(row);
      double variance = row.exit() * leaving[i] * leaving[i];
      for (int k = 0; k < row.targets().length; k++) {
        double step = arriving[row.targets()[k]] - leaving[i];
        variance += row.chances()[k] * step * step;
      }
      // Where all routes lead to the node alike, only rounding tells them apart.
      visitVariance[i] = variance > 1e-18 * leaving[i] * leaving[i] ? variance : 0;
      network
          .node(i)
          .arrival()
          .ifPresent(
              distribution -> {
                meanGap[i] = distribution.mean();
                entryVariance[i] = distribution.scv() * arriving[i] * arriving[i];
              });
    }
    visitVariance[node] += share * share * network.node(node).service().variance();
  }

  private double onward(Routing.Row row) {
    double sum = 0;
    for (int k = 0; k < row.targets().length; k++) {
      sum += row.chances()[k] * arriving[row.targets()[k]];
    }
    return sum;
  }

  /** A job enters at a node, and the next will do so after this gap. */
  void enter(int at, double now, double gap) {
    expected += arriving[at];
    walk.step(
        WorkloadControls.Draw.GAP,
        work(now),
        arriving[at] * (1 - gap / meanGap[at]),
        entryVariance[at]);
  }

  /** A job reaches a node, and draws its service there and where it goes next. */
  void visit(int at, double now, double service, int next) {
    double ahead = next == Run.OUTSIDE ? 0 : arriving[next];
    double step = ahead - leaving[at] + (at == node ? share * service - mean : 0);
    walk.step(WorkloadControls.Draw.SERVICE, work(now), step, visitVariance[at]);
    expected += ahead - arriving[at];
    if (at == node) {
      free = Math.max(free, now) + share * service;
    }
  }

  private double work(double now) {
    return Math.max(0, free - now) + expected;
  }

  /** Counts time from a new origin. */
  void shift(double origin) {
    free = Math.max(0, free - origin);
  }

  /** Ends a batch, just after a shift. */
  double[] endBatch(long jobs) {
    return walk.endBatch(work(0), jobs);
  }
}
