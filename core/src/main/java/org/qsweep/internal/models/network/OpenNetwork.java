package org.qsweep.internal.models.network;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.qsweep.distribution.Distribution;
import org.qsweep.internal.theory.queueing.FifoStation;
import org.qsweep.internal.theory.queueing.MultiServer;
import org.qsweep.internal.theory.renewal.MergeRule;
import org.qsweep.model.UnstableException;

/** A stable open network, with the rate at each node. Nodes are numbered as they are listed. */
final class OpenNetwork {
  /** A node with fewer visits for each job counts as never visited. */
  private static final double RAREST = 1e-150;

  private final List<Node> nodes;
  private final Routing routing;
  private final MergeRule merge;
  private final int maxIterations;
  private final double throughput;
  private final double[] visits;
  private final int[] visited;

  /** Throws {@link UnstableException} for the node with the highest load, if that is too high. */
  OpenNetwork(List<Node> nodes, Routing routing, MergeRule merge, int maxIterations) {
    this.nodes = nodes;
    this.routing = routing;
    this.merge = merge;
    this.maxIterations = maxIterations;
    double[] entering = nodes.stream().mapToDouble(node -> node.entering().rate()).toArray();
    double total = DoubleStream.of(entering).reduce(0, Double::sum);
    throughput = total;
    visits =
        DoubleStream.of(
                TrafficEquations.visits(
                    routing, DoubleStream.of(entering).map(r -> r / total).toArray()))
            .map(count -> count < RAREST ? 0 : count)
            .toArray();
    visited =
        IntStream.of(
                routing.downstream(IntStream.range(0, nodes.size()).filter(i -> entering[i] > 0)))
            .filter(this::isVisited)
            .toArray();
    int busiest = 0;
    for (int i : visited) {
      busiest = load(i) > load(busiest) ? i : busiest;
    }
    UnstableException.check(nodes.get(busiest).label(), load(busiest));
  }

  List<Node> nodes() {
    return nodes;
  }

  Node node(int i) {
    return nodes.get(i);
  }

  Routing routing() {
    return routing;
  }

  MergeRule merge() {
    return merge;
  }

  int maxIterations() {
    return maxIterations;
  }

  /** The rate at which jobs enter, and leave. */
  double throughput() {
    return throughput;
  }

  /** The nodes that jobs reach, each after those that feed it, as far as loops allow. */
  IntStream visited() {
    return IntStream.of(visited);
  }

  boolean isVisited(int i) {
    return visits[i] > 0;
  }

  /** The mean number of visits that a job pays to a node. */
  double visits(int i) {
    return visits[i];
  }

  double rate(int i) {
    return throughput * visits[i];
  }

  /** The mean number of busy servers. */
  double offered(int i) {
    return rate(i) * node(i).service().mean();
  }

  /** The share of the time for which a server is busy; 0 in a delay. */
  double load(int i) {
    return node(i).isDelay() ? 0 : offered(i) / node(i).servers();
  }

  /** A node as a station, behind gaps of this scv. */
  FifoStation station(int i, double gapScv) {
    return new FifoStation(node(i).service(), node(i).servers(), offered(i), gapScv);
  }

  /** The distribution of the gaps at a node, which is known only if no other node feeds it. */
  Optional<Distribution> gaps(int i) {
    return node(i)
        .arrival()
        .filter(gap -> IntStream.of(routing.to(i).sources()).noneMatch(this::isVisited));
  }

  /** The mean wait of one visit if the node were M/M/N. */
  double markovWait(int i) {
    Node node = node(i);
    return load(i) == 0 ? 0 : MultiServer.meanWait(node.servers(), load(i), node.service().mean());
  }

  /** Says which distribution has no finite variance, if one that jobs meet has none. */
  Optional<String> infiniteVariance() {
    return visited()
        .mapToObj(this::node)
        .filter(node -> !Double.isFinite(node.service().scv() + node.entering().scv()))
        .findFirst()
        .map(
            node ->
                (Double.isFinite(node.service().scv()) ? "the arrival" : "the service")
                    + " distribution of "
                    + node.label()
                    + " has no finite variance");
  }
}
