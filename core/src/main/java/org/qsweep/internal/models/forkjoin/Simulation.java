package org.qsweep.internal.models.forkjoin;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.Supplier;
import org.qsweep.internal.theory.stages.LaneSimulator;
import org.qsweep.internal.theory.stages.Lanes;
import org.qsweep.internal.theory.stages.StageLoops;
import org.qsweep.internal.theory.stages.Station;
import org.qsweep.model.Metric;

/**
 * The tuned simulator. FIFO branches need no event list, so replications run in a vector's lanes.
 */
final class Simulation extends LaneSimulator<ForkJoinSystem> {
  Simulation() {
    this(StageLoops::fastest);
  }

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
    return "a fast simulation of the two branches";
  }

  @Override
  public double cost(ForkJoinSystem network) {
    return 10.5 + Station.cost(network.a().servers()) + Station.cost(network.b().servers());
  }

  @Override
  public Optional<String> declines(ForkJoinSystem network) {
    return network.whyNotIdeal();
  }

  @Override
  public double relaxation(ForkJoinSystem network) {
    return network.relaxation();
  }

  @Override
  public double ifEveryJob(ForkJoinSystem network, String node, Metric metric) {
    return metric.isTail() ? 1 : 0;
  }

  @Override
  public boolean givesControls() {
    return true;
  }

  @Override
  protected Object layout(ForkJoinSystem network) {
    return network.shared();
  }

  @Override
  protected Comparator<ForkJoinSystem> order() {
    return Comparator.<ForkJoinSystem>comparingInt(network -> Station.sorted(network.a().servers()))
        .thenComparingInt(network -> Station.sorted(network.b().servers()));
  }

  @Override
  protected Run open(Lanes<ForkJoinSystem> lanes) {
    return new LaneRun(lanes);
  }
}
