package org.qsweep.internal.models.kforkjoin;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.math3.util.FastMath;
import org.qsweep.distribution.Distribution;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.internal.theory.join.JoinMetrics;
import org.qsweep.internal.theory.join.JoinSimulator;
import org.qsweep.internal.theory.join.Tasks;
import org.qsweep.internal.theory.queueing.LongService;
import org.qsweep.internal.theory.stages.DrawnTimes;
import org.qsweep.internal.theory.stages.DriftControls;
import org.qsweep.internal.theory.stages.Join;
import org.qsweep.internal.theory.stages.Lanes;
import org.qsweep.internal.theory.stages.StageLoops;
import org.qsweep.internal.theory.stages.Station;
import org.qsweep.internal.theory.stages.Variates;
import org.qsweep.internal.theory.tails.TailAt;
import org.qsweep.model.Metric;
import org.qsweep.model.Tail;

/** The simulation. FIFO branches need no event list: each task's end follows from earlier ones. */
final class Simulation extends JoinSimulator<ForkJoinSystem> {
  /** The servers of all branches that a replication may keep in memory. */
  private static final long MAX_SERVERS = 2_000_000;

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
    return "simulates the system";
  }

  @Override
  public Optional<String> declines(ForkJoinSystem fan) {
    if (fan.job() == 0 && fan.load() >= 1) {
      return Optional.of(
          "it cannot tell whether the system is stable, since the load is too close to the maximum that cancelling allows");
    }
    return !fan.neverWaits()
            && !fan.splitMerge()
            && (long) fan.branches() * fan.servers() > MAX_SERVERS
        ? Optional.of(
            "it can simulate at most "
                + Numbers.count(MAX_SERVERS)
                + " servers in all branches together")
        : Optional.empty();
  }

  @Override
  public double cost(ForkJoinSystem fan) {
    double queue = fan.splitMerge() ? 0.1 : Station.cost(fan.servers()) + DriftControls.COST;
    double job =
        4
            + Variates.cost(fan.arrival())
            + fan.branches()
                * (Variates.cost(fan.service())
                    + queue
                    + (fan.cancels() ? 2 : 1) * Join.cost(fan.branches(), fan.need()));
    return fan.job() == 0 ? job : job * (fan.job() + 10);
  }

  /** The slowest of k branches settles later than one, by a time that grows like log k. */
  @Override
  public double relaxation(ForkJoinSystem fan) {
    if (fan.job() > 0) {
      return 0;
    }
    if (fan.neverWaits()) {
      return 1;
    }
    return fan.branch().relaxation()
        * (fan.splitMerge() ? 1 : 1 + FastMath.log(fan.branches()) / 5);
  }

  @Override
  protected Distribution gap(ForkJoinSystem fan) {
    return fan.arrival();
  }

  @Override
  protected Object layout(ForkJoinSystem fan) {
    return List.of(fan.branches(), fan.need(), fan.splitMerge(), fan.cancels(), fan.job());
  }

  @Override
  protected TailAt tailAt(ForkJoinSystem fan) {
    return fan.tailAt();
  }

  @Override
  protected int job(ForkJoinSystem fan) {
    return fan.job();
  }

  @Override
  protected Tasks tasks(Lanes<ForkJoinSystem> lanes, DrawnTimes gaps) {
    return new Branches(lanes, gaps);
  }

  /** A long response takes a long wait in each branch that the join cannot do without. */
  @Override
  protected double tailIndex(ForkJoinSystem fan) {
    double index = fan.service().tailIndex();
    int late = fan.waitsForLongest() ? 1 : fan.branches() - fan.need() + 1;
    double waiting =
        fan.job() > 0
            ? index * late
            : fan.cancels()
                ? (index * late - 1) * fan.branch().spareServers()
                : fan.branch().waitTailIndex() * late;
    return Math.min(waiting, index * (fan.branches() - fan.need() + 1));
  }

  @Override
  protected boolean hasShortWaits(ForkJoinSystem fan) {
    return fan.splitMerge() || fan.need() == 1;
  }

  @Override
  public List<Tail> tails(ForkJoinSystem fan) {
    int late = fan.branches() - fan.need() + 1;
    if (fan.job() > 0) {
      List<Metric> means = new ArrayList<>(fan.need() == 1 ? List.of() : JoinMetrics.WAITS);
      means.add(JoinMetrics.RESPONSE_MEAN);
      double draws = (double) fan.branches() * fan.job();
      return List.of(Tail.of(fan.service(), draws, fan.waitsForLongest() ? 1 : 1.0 / late, means));
    }
    double atOnce = fan.branch().spareServers() * (fan.waitsForLongest() ? 1 : late);
    double power = Math.max(1.0 / late, LongService.power(fan.service(), atOnce));
    double waits = fan.need() == 1 ? 0 : fan.splitMerge() ? 1.0 / late : power;
    List<Metric> response = List.of(JoinMetrics.RESPONSE_MEAN);
    List<Tail> tails = new ArrayList<>(List.of(Tail.ofControls(fan.arrival(), 1)));
    double weight = fan.branch().longServices("", 1, response).weight();
    tails.add(new Tail("", fan.service(), fan.branches(), power, weight, response));
    tails.add(new Tail("", fan.service(), fan.branches(), waits, weight, JoinMetrics.WAITS));
    if (late == 1 || fan.waitsForLongest()) {
      tails.add(fan.branch().holdsUp(fan.branches(), JoinMetrics.WITH_TAILS));
      fan.branch().coincidences("", fan.branches(), response).ifPresent(tails::add);
    }
    if (late == 1 && !fan.splitMerge() && fan.branches() > 1) {
      fan.branch().coincidences("", fan.branches(), JoinMetrics.WAITS).ifPresent(tails::add);
    }
    return tails;
  }
}
