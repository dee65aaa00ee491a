package org.qsweep.internal.models.forkjoindag;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.qsweep.distribution.Distribution;
import org.qsweep.internal.theory.join.JoinMetrics;
import org.qsweep.internal.theory.stages.StageLoops;
import org.qsweep.internal.theory.tails.TailAt;
import org.qsweep.model.Method;
import org.qsweep.model.Metric;
import org.qsweep.model.Model;
import org.qsweep.model.Parameter;
import org.qsweep.model.Parameters;
import org.qsweep.model.UnstableException;

/** The {@code fork-join-dag} model. */
public final class ForkJoinDag implements Model<Workflow> {
  private static final Parameter<Distribution> ARRIVAL =
      Parameter.structure(
          "arrival", "distribution of the time between arrivals", Distribution::read);
  private static final Parameter<List<Node>> NODES =
      Parameter.structure(
          "nodes", "the queues, each {name, service, after: [names]}", GraphReader::read);

  @Override
  public String name() {
    return "fork-join-dag";
  }

  @Override
  public String description() {
    return "a workflow: each job visits an acyclic graph of queues, each queue after its predecessors";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(ARRIVAL, NODES, TailAt.PARAMETER);
  }

  @Override
  public List<Metric> metrics() {
    return JoinMetrics.WITH_TAILS;
  }

  @Override
  public List<Method<Workflow>> methods() {
    return List.of(
        new StochasticBound(),
        new ConvexBound(StageLoops::fastest),
        new ConstantServiceBound(),
        new Simulation(StageLoops::fastest));
  }

  @Override
  public Workflow system(Parameters parameters) {
    Workflow workflow =
        new Workflow(parameters.get(ARRIVAL), parameters.get(NODES), TailAt.of(parameters));
    Node busiest = Collections.max(workflow.nodes(), Comparator.comparingDouble(workflow::load));
    UnstableException.check("node " + busiest.name(), workflow.load(busiest));
    return workflow;
  }

  @Override
  public Optional<String> testedQuantity() {
    return Optional.of(JoinMetrics.RESPONSE);
  }

  @Override
  public int revision() {
    return 3;
  }

  @Override
  public String revisionReason() {
    return "its control variates are no longer biased by rare long times";
  }
}
