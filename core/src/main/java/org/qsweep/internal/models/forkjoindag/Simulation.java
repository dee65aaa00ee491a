package org.qsweep.internal.models.forkjoindag;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.math3.util.FastMath;
import org.qsweep.distribution.Distribution;
import org.qsweep.internal.theory.join.JoinMetrics;
import org.qsweep.internal.theory.join.JoinSimulator;
import org.qsweep.internal.theory.join.Tasks;
import org.qsweep.internal.theory.queueing.LongService;
import org.qsweep.internal.theory.queueing.SingleServer;
import org.qsweep.internal.theory.stages.DrawnTimes;
import org.qsweep.internal.theory.stages.DriftControls;
import org.qsweep.internal.theory.stages.Lanes;
import org.qsweep.internal.theory.stages.StageLoops;
import org.qsweep.internal.theory.stages.Variates;
import org.qsweep.model.Metric;
import org.qsweep.model.Tail;

/** Runs the evolution equations of section 2.1 of the survey. */
class Simulation extends JoinSimulator<Workflow> {
  Simulation(Supplier<StageLoops> kernels) {
    super(kernels);
  }

  @Override
  public String name() {
    return "simulation";
  }

  @Override
  public Kind kind() {
    return Kind.SIMULATION;
  }

  @Override
  public String description() {
    return "the system itself, by its evolution equations";
  }

  @Override
  public final double cost(Workflow workflow) {
    double cost = 4 + Variates.cost(gap(workflow));
    for (Node node : workflow.nodes()) {
      cost += 0.8 + DriftControls.COST + Variates.cost(node.service()) + 0.3 * node.after().size();
    }
    return cost;
  }

  /** A node settles only after its predecessors, and the slowest of many later than one. */
  @Override
  public final double relaxation(Workflow workflow) {
    List<Node> nodes = workflow.nodes();
    double gapScv = gap(workflow).scv();
    double[] settled = new double[nodes.size()];
    double longest = 0;
    for (int i = 0; i < settled.length; i++) {
      Node node = nodes.get(i);
      // Behind another node, the arrivals are no longer as even as they came.
      double arrivalScv = node.after().isEmpty() ? gapScv : Math.max(1, gapScv);
      for (int before : node.after()) {
        settled[i] = Math.max(settled[i], settled[before]);
      }
      double own = SingleServer.relaxation(workflow.load(node), arrivalScv, node.service().scv());
      own = Math.max(own, LongService.span(node.service(), workflow.load(node)));
      settled[i] += own;
      longest = Math.max(longest, settled[i] + own * FastMath.log(nodes.size()) / 5);
    }
    return longest;
  }

  @Override
  protected Distribution gap(Workflow workflow) {
    return workflow.arrival();
  }

  @Override
  protected final Object layout(Workflow workflow) {
    return workflow.nodes().stream().map(Node::after).toList();
  }

  @Override
  protected final Tasks tasks(Lanes<Workflow> lanes, DrawnTimes gaps) {
    return new Evolution(lanes, gaps, this::gap);
  }

  @Override
  protected final double tailIndex(Workflow workflow) {
    return workflow.heaviest().service().tailIndex() - 1;
  }

  @Override
  protected final boolean hasShortWaits(Workflow workflow) {
    return workflow.sinks().size() == 1;
  }

  @Override
  public final List<Tail> tails(Workflow workflow) {
    List<Metric> means = new ArrayList<>(hasShortWaits(workflow) ? List.of() : JoinMetrics.WAITS);
    means.add(JoinMetrics.RESPONSE_MEAN);
    List<Tail> tails = new ArrayList<>();
    for (Node node : workflow.nodes()) {
      double weight =
          LongService.weight(
              node.service().mean(), 1 / workflow.arrival().mean(), workflow.load(node));
      tails.add(new Tail("", node.service(), 1, 2, weight, means));
    }
    return tails;
  }
}
