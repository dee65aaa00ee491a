package org.qsweep.internal.models.forkjoindag;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.math3.util.FastMath;
import org.qsweep.distribution.Distribution;
import org.qsweep.internal.theory.join.JoinMetrics;
import org.qsweep.internal.theory.join.JoinSimulator;
import org.qsweep.internal.theory.join.Tasks;
import org.qsweep.internal.theory.queueing.FifoStation;
import org.qsweep.internal.theory.stages.DrawnTimes;
import org.qsweep.internal.theory.stages.DriftControls;
import org.qsweep.internal.theory.stages.Lanes;
import org.qsweep.internal.theory.stages.StageLoops;
import org.qsweep.internal.theory.stages.Variates;
import org.qsweep.internal.theory.tails.TailAt;
import org.qsweep.model.Metric;
import org.qsweep.model.Tail;

/** Runs the evolution equations of Xu and Zheng's survey (section 2.1). */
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
    return "simulates the system, job by job";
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

      for (int before : node.after()) {
        settled[i] = Math.max(settled[i], settled[before]);
      }
      double own = workflow.station(node, gapScv).relaxation();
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
  protected final TailAt tailAt(Workflow workflow) {
    return workflow.tailAt();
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
    return workflow.station(workflow.heaviest(), gap(workflow).scv()).waitTailIndex();
  }

  @Override
  protected final boolean hasShortWaits(Workflow workflow) {
    return workflow.sinks().size() == 1;
  }

  @Override
  public final List<Tail> tails(Workflow workflow) {
    List<Metric> means = new ArrayList<>(hasShortWaits(workflow) ? List.of() : JoinMetrics.WAITS);
    means.add(JoinMetrics.RESPONSE_MEAN);
    List<Tail> tails = new ArrayList<>(List.of(Tail.ofControls(gap(workflow), 1)));
    for (Node node : workflow.nodes()) {
      FifoStation station = workflow.station(node, gap(workflow).scv());
      tails.add(station.longServices("", 1, means));
      tails.add(station.holdsUp(1, JoinMetrics.WITH_TAILS));
    }
    return tails;
  }
}
