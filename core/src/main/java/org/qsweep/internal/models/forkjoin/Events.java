package org.qsweep.internal.models.forkjoin;

import java.util.Optional;
import org.apache.commons.math3.util.FastMath;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.internal.theory.queueing.SingleServer;
import org.qsweep.model.Metric;
import org.qsweep.model.Replication;
import org.qsweep.model.Simulator;

/**
 * The synchronizer of Vyshenski, Grigoriev and Dubenskaya (section 2), with its memory and monitor,
 * event by event.
 */
final class Events implements Simulator<ForkJoinSystem> {
  /** Every job in the network takes memory. */
  private static final long MOST_IN_SERVICE = 1_000_000;

  @Override
  public String name() {
    return "events";
  }

  @Override
  public Kind kind() {
    return Kind.SIMULATION;
  }

  @Override
  public String description() {
    return "an event-driven simulator of the synchronizer's memory and monitor";
  }

  @Override
  public boolean isUsual() {
    return false;
  }

  @Override
  public Optional<String> declines(ForkJoinSystem network) {
    if (!network.shared()) {
      return Optional.of(
          "with independent arrivals, there are no pairs for the synchronizer to hold");
    }
    return inService(network) > MOST_IN_SERVICE
        ? Optional.of(
            "a branch serves more than the maximum of "
                + Numbers.count(MOST_IN_SERVICE)
                + " jobs at a time")
        : Optional.empty();
  }

  /** The mean number of busy servers in the branch that has more. */
  private static double inService(ForkJoinSystem network) {
    return network.arrivalRate() / Math.min(network.a().rate(), network.b().rate());
  }

  @Override
  public double cost(ForkJoinSystem network) {
    return 150 + 15 * FastMath.log1p(inService(network));
  }

  /** The memory takes a sojourn to fill even where servers are infinitely many. */
  @Override
  public double relaxation(ForkJoinSystem network) {
    return Math.max(network.relaxation(), inService(network))
        + network
            .monitor()
            .map(time -> SingleServer.relaxation(network.monitorLoad(), 1, time.scv() / 2))
            .orElse(0.0);
  }

  @Override
  public double ifEveryJob(ForkJoinSystem network, String node, Metric metric) {
    return metric.isTail() ? 1 : 0;
  }

  @Override
  public void simulate(Replication<ForkJoinSystem> replication) {
    new EventRun(replication).run();
  }
}
