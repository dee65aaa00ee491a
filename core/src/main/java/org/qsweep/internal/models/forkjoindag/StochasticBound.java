package org.qsweep.internal.models.forkjoindag;

import java.util.List;
import java.util.Optional;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.internal.theory.join.JoinMetrics;
import org.qsweep.internal.theory.workload.IndependentNodes;
import org.qsweep.internal.theory.workload.Sojourns;
import org.qsweep.model.Result;
import org.qsweep.model.Solver;

/** The upper bound of Xu and Zheng's survey (section 2.4), on a grid. */
final class StochasticBound implements Solver<Workflow> {
  /** The distributions of all unlike nodes are kept until the end, and each takes about 200 kB. */
  private static final int MAX_UNLIKE = 2000;

  @Override
  public String name() {
    return "stochastic-bound";
  }

  @Override
  public Kind kind() {
    return Kind.UPPER_BOUND;
  }

  @Override
  public String description() {
    return "treats the times that meet at each join as independent; computed on a grid";
  }

  @Override
  public boolean givesLaw() {
    return true;
  }

  @Override
  public double cost(Workflow workflow) {
    return network(workflow).cost();
  }

  /**
   * The bound draws a predecessor's time anew for each job, so each node on a path costs a moment.
   */
  @Override
  public Optional<String> declines(Workflow workflow) {
    List<Node> nodes = workflow.nodes();
    int[] following = new int[nodes.size()];
    for (int i = nodes.size() - 1; i >= 0; i--) {
      Node node = nodes.get(i);
      int order = following[i] + 2;
      if (node.service().tailIndex() <= order) {
        return Optional.of(
            "it needs the moment of order "
                + order
                + " of the service time at node "
                + node.name()
                + ", which is infinite");
      }
      Optional<String> reason = Sojourns.beyondGrid(workflow.load(node), node.service());
      if (reason.isPresent()) {
        return reason;
      }
      for (int before : node.after()) {
        following[before] = Math.max(following[before], following[i] + 1);
      }
    }
    return network(workflow).unlikeNodes() > MAX_UNLIKE
        ? Optional.of(
            "it takes at most "
                + Numbers.count(MAX_UNLIKE)
                + " nodes that differ in their distribution or their predecessors")
        : Optional.empty();
  }

  @Override
  public void solve(Workflow workflow, Result result) {
    JoinMetrics.putLaw(result, network(workflow).lastOf(workflow.sinks()), workflow.tailAt());
  }

  private static IndependentNodes network(Workflow workflow) {
    IndependentNodes network = new IndependentNodes(workflow.arrival());
    workflow.nodes().forEach(node -> network.add(node.service(), node.after()));
    return network;
  }
}
