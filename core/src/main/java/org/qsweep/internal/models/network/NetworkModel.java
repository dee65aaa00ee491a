package org.qsweep.internal.models.network;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.qsweep.input.Value;
import org.qsweep.internal.theory.graph.NodeNames;
import org.qsweep.internal.theory.renewal.MergeRule;
import org.qsweep.model.Method;
import org.qsweep.model.Metric;
import org.qsweep.model.Model;
import org.qsweep.model.Parameter;
import org.qsweep.model.Parameters;

/** The {@code network} model. */
public final class NetworkModel implements Model<OpenNetwork> {
  private static final int MAX_NODES = 2000;

  private static final Parameter<NodeList> NODES =
      Parameter.structure(
          "nodes",
          "a list of {name, service, servers, arrival}; arrival only where jobs enter",
          NodeList::read);
  private static final Parameter<RoutingTable> ROUTING =
      Parameter.structure(
              "routing",
              "the matrix of probabilities, or {from: {to: p}}; jobs leave with the probability that remains in a row",
              RoutingTable::read)
          .withDefault("{}");
  private static final Parameter<String> MERGE =
      Parameter.choice(
          "merge",
          "how two-moment merges flows: fitted, cubic or paper",
          Stream.of(MergeRule.values()).map(MergeRule::word).toArray(String[]::new));
  private static final Parameter<Integer> MAX_ITERATIONS =
      Parameter.integer(
              "max_iterations", "the maximum number of fixed-point iterations", 1, 10_000_000)
          .withDefault("10000");

  private record NodeList(NodeNames names, List<Node> nodes) {
    static NodeList read(Value list) {
      NodeNames names = NodeNames.read(list, MAX_NODES);
      List<Node> nodes = list.items().stream().map(Node::read).toList();
      if (nodes.stream().allMatch(node -> node.arrival().isEmpty())) {
        throw list.error("no job ever enters; give arrival at one node or more");
      }
      return new NodeList(names, nodes);
    }
  }

  @Override
  public String name() {
    return "network";
  }

  @Override
  public String description() {
    return "an open network of FIFO nodes with any distributions, routing and feedback";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(NODES, ROUTING, MERGE, MAX_ITERATIONS);
  }

  @Override
  public List<Metric> metrics() {
    return Metrics.ALL;
  }

  @Override
  public List<Metric> nodeMetrics() {
    return Metrics.ALL.stream().filter(metric -> !metric.equals(Metrics.SOJOURN_MEAN)).toList();
  }

  @Override
  public List<Method<OpenNetwork>> methods() {
    return List.of(new Jackson(), new TwoMoment(), new Qna(), new Simulation());
  }

  @Override
  public OpenNetwork system(Parameters parameters) {
    NodeList list = parameters.get(NODES);
    return new OpenNetwork(
        list.nodes(),
        parameters.get(ROUTING).between(list.names()),
        MergeRule.valueOf(parameters.get(MERGE).toUpperCase(Locale.ROOT)),
        parameters.get(MAX_ITERATIONS));
  }

  @Override
  public List<String> nodes(OpenNetwork network) {
    return network.nodes().stream().map(Node::name).toList();
  }

  @Override
  public int revision() {
    return 3;
  }

  @Override
  public String revisionReason() {
    return "its control variates are no longer biased by rare long times, and an infinite mean wait has no value";
  }
}
