package org.qsweep.internal.models.network;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.qsweep.model.Metric;
import org.qsweep.model.Result;

/** What the methods of the network model report. */
final class Metrics {
  /** An scv below this is the rounding of a simulation's clock. */
  private static final double CONSTANT = 1e-18;

  static final Metric SOJOURN_MEAN =
      Metric.nonNegative("sojourn_mean", "mean time from entering the network to leaving it");
  static final Metric WAIT_MEAN =
      Metric.ratio("wait_mean", "for each node: mean wait before service, in one visit");
  static final Metric IN_SYSTEM_MEAN =
      Metric.ratio("in_system_mean", "for each node: mean number of jobs, waiting or in service");
  static final Metric UTILIZATION =
      Metric.ratio("utilization", "for each node: share of the time for which a server is busy")
          .within(0, 1);
  static final Metric ARRIVAL_SCV = variation("arrival");
  static final Metric DEPARTURE_SCV = variation("departure");

  static final List<Metric> ALL =
      List.of(SOJOURN_MEAN, WAIT_MEAN, IN_SYSTEM_MEAN, UTILIZATION, ARRIVAL_SCV, DEPARTURE_SCV);

  /** What a decomposition finds at a node. */
  record Solution(double meanWait, double arrivalScv, double departureScv) {}

  private Metrics() {}

  /** Of the sums of 1, x and x², where x is an interval over its known mean, less 1. */
  private static Metric variation(String event) {
    return Metric.ofMoments(
            event + "_scv",
            "for each node: squared coefficient of variation of the time between " + event + "s",
            m -> {
              double offset = m[1] / m[0];
              double scv = (m[2] / m[0] - offset * offset) / ((1 + offset) * (1 + offset));
              return scv < CONSTANT ? 0 : scv;
            })
        .within(0, Double.POSITIVE_INFINITY);
  }

  /** Reports a decomposition, from its solution at each visited node. */
  static void put(Result result, OpenNetwork network, IntFunction<Solution> solutions) {
    double sojourn = 0;
    for (int i : network.visited().toArray()) {
      Node node = network.node(i);
      Solution solution = solutions.apply(i);
      double stay = solution.meanWait() + node.service().mean();
      sojourn += network.visits(i) * stay;
      Result own = result.node(node.name());
      own.put(WAIT_MEAN, solution.meanWait());
      own.put(IN_SYSTEM_MEAN, network.rate(i) * stay);
      if (!node.isDelay()) {
        own.put(UTILIZATION, network.load(i));
      }
      own.put(ARRIVAL_SCV, solution.arrivalScv());
      own.put(DEPARTURE_SCV, solution.departureScv());
    }
    result.put(SOJOURN_MEAN, sojourn);
    putUnvisited(result, network);
  }

  /** Reports the nodes that no job reaches. They are empty, and have no wait or intervals. */
  static void putUnvisited(Result result, OpenNetwork network) {
    List<Node> unvisited =
        IntStream.range(0, network.nodes().size())
            .filter(i -> !network.isVisited(i))
            .mapToObj(network::node)
            .toList();
    for (Node node : unvisited) {
      result.node(node.name()).put(IN_SYSTEM_MEAN, 0);
      if (!node.isDelay()) {
        result.node(node.name()).put(UTILIZATION, 0);
      }
    }
    if (!unvisited.isEmpty()) {
      int others = unvisited.size() - 1;
      result.note(
          "no job reaches "
              + unvisited.get(0).label()
              + (others > 0 ? " and " + others + " more" : ""));
    }
  }
}
