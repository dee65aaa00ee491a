package org.qsweep.internal.models.system;

import java.util.List;
import org.qsweep.internal.theory.events.ServiceSystem;
import org.qsweep.model.Metric;
import org.qsweep.model.Replication;
import org.qsweep.model.Result;
import org.qsweep.model.SteppedSimulator;
import org.qsweep.model.Streams;
import org.qsweep.model.Tail;

/** The system itself, on the event simulator. Its jobs are the requests that start. */
final class Simulation implements SteppedSimulator<ServiceSystem> {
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
    return "simulates the system, event by event";
  }

  @Override
  public double cost(ServiceSystem system) {
    return new Prospects(system).cost();
  }

  @Override
  public double relaxation(ServiceSystem system) {
    return Math.max(new Prospects(system).leastRelaxation(), ScheduledRun.leastRelaxation(system));
  }

  @Override
  public boolean givesControls() {
    return true;
  }

  @Override
  public List<Tail> tails(ServiceSystem system) {
    return new Prospects(system).tails();
  }

  @Override
  public double ifEveryJob(ServiceSystem system, String node, Metric metric) {
    return new Prospects(system).ifEveryJob(node, metric);
  }

  @Override
  public boolean isStepped(ServiceSystem system) {
    return system.schedule().isEmpty();
  }

  @Override
  public void simulate(Replication<ServiceSystem> replication) {
    if (isStepped(replication.system())) {
      SteppedSimulator.super.simulate(replication);
    } else {
      new ScheduledRun(replication).run();
    }
  }

  @Override
  public Run start(ServiceSystem system, Streams streams, Result result) {
    return new SystemRun(system, streams, result);
  }
}
