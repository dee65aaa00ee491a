package org.qsweep.internal.models.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.qsweep.distribution.Distribution;
import org.qsweep.internal.theory.renewal.MergeRule;

/** The networks of the benchmarks. */
final class SparseNetworks {
  private static final double LOAD = 0.75;

  private SparseNetworks() {}

  /** Each node leads to the next and to two drawn at random; a fifth of its jobs leave. */
  static Routing routing(int size, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Routing.Row[] rows = new Routing.Row[size];
    for (int i = 0; i < size; i++) {
      int[] targets =
          IntStream.concat(IntStream.of((i + 1) % size), random.ints(0, size))
              .distinct()
              .limit(3)
              .sorted()
              .toArray();
      rows[i] = new Routing.Row(targets, new double[] {0.3, 0.2, 0.3}, 0.2);
    }
    return new Routing(rows);
  }

  /**
   * Jobs enter at every tenth node, every fifth has two servers, and all have a load of 0.75.
   *
   * @param scvs those of the distributions, in turn
   */
  static List<Node> nodes(Routing routing, double... scvs) {
    double[] entering = new double[routing.size()];
    Arrays.setAll(entering, i -> i % 10 == 0 ? 1 : 0);
    double[] rates = TrafficEquations.visits(routing, entering);
    List<Node> nodes = new ArrayList<>();
    for (int i = 0; i < rates.length; i++) {
      int servers = i % 5 == 4 ? 2 : 1;
      nodes.add(
          new Node(
              "n" + i,
              Distribution.twoMoment(LOAD * servers / rates[i], scvs[i % scvs.length]),
              servers,
              entering[i] == 0
                  ? Optional.empty()
                  : Optional.of(Distribution.twoMoment(1, scvs[(i + 1) % scvs.length]))));
    }
    return nodes;
  }

  static OpenNetwork network(List<Node> nodes, Routing routing) {
    return new OpenNetwork(nodes, routing, MergeRule.FITTED, 10_000);
  }
}
