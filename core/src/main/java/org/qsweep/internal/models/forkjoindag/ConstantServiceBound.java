package org.qsweep.internal.models.forkjoindag;

import java.util.List;
import org.qsweep.distribution.Distribution;
import org.qsweep.internal.theory.stages.StageLoops;
import org.qsweep.model.Replication;
import org.qsweep.model.Simulator;

/**
 * The other lower bound of Xu and Zheng's survey (section 2.3): the response is convex in the
 * service times too, so their means in their place give a lower mean. It is simulated, as {@link
 * ConvexBound} is.
 */
final class ConstantServiceBound implements Simulator<Workflow> {
  private final Simulation simulation =
      new Simulation(StageLoops::fastest) {
        @Override
        public Kind kind() {
          return Kind.LOWER_BOUND;
        }
      };

  @Override
  public String name() {
    return "constant-service-bound";
  }

  @Override
  public Kind kind() {
    return simulation.kind();
  }

  @Override
  public String description() {
    return "the mean response, simulated, when each service time is replaced by its mean";
  }

  private static Workflow even(Workflow workflow) {
    return new Workflow(
        workflow.arrival(),
        workflow.nodes().stream()
            .map(
                node ->
                    new Node(
                        node.name(),
                        Distribution.deterministic(node.service().mean()),
                        node.after()))
            .toList());
  }

  @Override
  public double cost(Workflow workflow) {
    return simulation.cost(workflow);
  }

  @Override
  public double relaxation(Workflow workflow) {
    return simulation.relaxation(even(workflow));
  }

  @Override
  public boolean givesControls() {
    return simulation.givesControls();
  }

  @Override
  public void simulate(Replication<Workflow> replication) {
    simulateAll(List.of(replication));
  }

  @Override
  public void simulateAll(List<Replication<Workflow>> replications) {
    simulation.simulateAll(
        replications.stream()
            .map(
                each ->
                    new Replication<>(
                        even(each.system()),
                        each.warmup(),
                        each.jobs(),
                        each.streams(),
                        each.result()))
            .toList());
  }
}
