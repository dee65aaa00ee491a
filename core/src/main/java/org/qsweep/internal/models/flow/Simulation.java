package org.qsweep.internal.models.flow;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.util.FastMath;
import org.qsweep.distribution.Distribution;
import org.qsweep.internal.theory.queueing.LongService;
import org.qsweep.model.Replication;
import org.qsweep.model.Result;
import org.qsweep.model.Simulator;
import org.qsweep.model.Tail;
import org.qsweep.model.Tally;

/** Draws every event of every flow. A job is an interval between two kept events. */
final class Simulation implements Simulator<Superposition> {
  private static final double LEAST_KEPT = 1e-6;

  /** Intervals are summed in blocks, so that a long run loses no digits. */
  private static final int BLOCK = 4096;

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
    return "simulates every event of every flow";
  }

  @Override
  public Optional<String> declines(Superposition system) {
    return system.keep() >= LEAST_KEPT
        ? Optional.empty()
        : Optional.of("it would simulate over a million events for each one that is kept");
  }

  @Override
  public double cost(Superposition system) {
    return (40 + 6 * FastMath.log(system.flows().size())) / system.keep();
  }

  /** A run starts in the steady state. */
  @Override
  public double relaxation(Superposition system) {
    return 0;
  }

  /** A long interval takes a long one in every flow that is not far rarer than the densest. */
  @Override
  public List<Tail> tails(Superposition system) {
    List<Tail> tails = new ArrayList<>();
    double time = 1 / (system.rate() * system.keep());
    for (Distribution flow : system.flows()) {
      tails.add(Tail.of(flow, time / flow.mean(), 1, List.of(Metrics.MEAN)));
    }
    Distribution densest =
        Collections.min(system.flows(), Comparator.comparingDouble(Distribution::mean));
    long alike = system.flows().stream().filter(flow -> flow.mean() < 100 * densest.mean()).count();
    double power = LongService.power(densest, (double) alike);
    tails.add(Tail.of(densest, time / densest.mean(), power, List.of(Metrics.VARIANCE)));
    return tails;
  }

  @Override
  public void simulate(Replication<Superposition> replication) {
    Superposition system = replication.system();
    Intervals intervals = new Intervals(system, replication.streams());
    for (long left = replication.warmup(); left > 0; left--) {
      intervals.next();
    }
    double centre = 1 / (system.rate() * system.keep());
    Tally tally = replication.result().tally(Metrics.INTERVAL);
    double first = 0;
    double second = 0;
    for (long left = replication.jobs(); left > 0; left -= BLOCK) {
      double sum = 0;
      double squares = 0;
      for (long i = Math.min(BLOCK, left); i > 0; i--) {
        double interval = intervals.next();
        tally.add(interval);
        double deviation = interval - centre;
        sum += deviation;
        squares += deviation * deviation;
      }
      first += sum / replication.jobs();
      second += squares / replication.jobs();
    }
    Result result = replication.result();
    result.put(Metrics.MEAN, centre + first);
    if (system.hasVariance()) {
      boolean constant = second < Intervals.ROUNDING * Intervals.ROUNDING * centre * centre;
      result.putMoments(Metrics.VARIANCE, constant ? 0 : first, constant ? 0 : second);
    } else {
      Metrics.putInfiniteVariance(result);
    }
  }
}
