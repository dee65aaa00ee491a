package org.qsweep.internal.models.queue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.qsweep.distribution.Distribution;
import org.qsweep.internal.theory.queueing.SingleServer;
import org.qsweep.internal.theory.stages.LaneSimulator;
import org.qsweep.internal.theory.stages.Lanes;
import org.qsweep.internal.theory.stages.StageLoops;
import org.qsweep.internal.theory.stages.Station;
import org.qsweep.internal.theory.stages.Variates;
import org.qsweep.internal.theory.tails.TailAt;
import org.qsweep.model.Metric;
import org.qsweep.model.Tail;

/** The simulation. Under FIFO a job's fate follows from those before it, so it needs no events. */
final class Simulation extends LaneSimulator<ServerPool> {
  /** A queue that stays shorter than this cuts the effect of a long service. */
  private static final int FEW = 100;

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
  public double cost(ServerPool pool) {
    Distribution patience = pool.patience();
    double variates =
        Variates.cost(pool.arrival())
            + Variates.cost(pool.service())
            + (patience == null ? 0 : Variates.cost(patience));
    return 6 + variates + (pool.isLossless() ? Station.cost(pool.servers()) : pool.size().cost());
  }

  /** The servers fill, and the queue settles by its drift, its capacity or its jobs' patience. */
  @Override
  public double relaxation(ServerPool pool) {
    double load = pool.load();
    double queue = pool.station().queueRelaxation();
    if (pool.isBounded()) {
      double room = pool.room() + 1.0;
      double diffusing = room * room * Math.max(1, load) / (5 * Math.min(1, pool.variability()));
      double filling = load > 1 ? room * load / (load - 1) : Double.POSITIVE_INFINITY;
      queue = Math.min(queue, Math.min(Math.min(diffusing, filling), 1e3 * room * room));
    }
    Distribution patience = pool.patience();
    if (patience != null) {
      double reach = pool.lambda() * patience.mean();
      // Below a patience that hardly varies, the queue diffuses as it does below a capacity.
      double diffusing = reach * reach / (5 * Math.max(0.01, Math.min(1, pool.variability())));
      double held =
          reach
              * spread(patience)
              / Math.max(
                  Math.abs(load - 1) / Math.max(1, load), patience.cdf(patience.mean() / 10));
      queue = Math.min(queue, Math.min(held, diffusing + reach * spread(patience)));
    }
    return spread(pool.arrival()) + queue + pool.station().filling();
  }

  private static double spread(Distribution distribution) {
    return SingleServer.burstiness(distribution.scv());
  }

  /** Where few jobs can or will wait, a long service holds up only those few. */
  @Override
  public List<Tail> tails(ServerPool pool) {
    Distribution service = pool.service();
    Distribution patience = pool.patience();
    boolean few =
        (pool.isBounded() && pool.room() < FEW)
            || (patience != null && pool.lambda() * patience.mean() < FEW);
    List<Metric> means =
        List.of(Metrics.WAIT_MEAN, Metrics.RESPONSE_MEAN, Metrics.IN_QUEUE, Metrics.IN_SYSTEM);
    List<Tail> tails = new ArrayList<>(List.of(Tail.ofControls(pool.arrival(), 1)));
    if (few || pool.load() >= 1) {
      tails.add(Tail.of(service, 1, 1, means));
    } else {
      tails.add(pool.station().longServices("", 1, means));
      tails.add(pool.station().holdsUp(1, Metrics.ALL));
      pool.station().coincidences("", 1, means).ifPresent(tails::add);
    }
    tails.add(Tail.of(service, 1, 1, List.of(Metrics.WAIT_PROBABILITY, Metrics.SERVICE_LEVEL)));
    tails.add(
        Tail.of(
            service,
            pool.isLossless() ? 0 : 1,
            1,
            List.of(
                Metrics.BLOCKING, Metrics.ABANDONING, Metrics.UTILIZATION, Metrics.THROUGHPUT)));
    return tails;
  }

  @Override
  public double ifEveryJob(ServerPool pool, String node, Metric metric) {
    if (metric.equals(TailAt.RESPONSE)) {
      return 1;
    }
    double waiting = pool.isBounded() && pool.room() == 0 ? 0 : 1;
    double wait = waiting * pool.service().mean() / pool.servers();
    double lost = pool.isLossless() ? 0 : 1;
    double change =
        Map.ofEntries(
                Map.entry(Metrics.WAIT_PROBABILITY, waiting),
                Map.entry(Metrics.WAIT_MEAN, wait),
                Map.entry(TailAt.WAIT, waiting),
                Map.entry(Metrics.IN_QUEUE, pool.lambda() * wait),
                Map.entry(Metrics.SERVICE_LEVEL, -1.0),
                Map.entry(Metrics.BLOCKING, pool.isBounded() ? 1.0 : 0),
                Map.entry(Metrics.ABANDONING, pool.patience() == null ? 0 : waiting),
                Map.entry(Metrics.THROUGHPUT, -lost * pool.lambda()),
                Map.entry(Metrics.UTILIZATION, -lost * pool.load()))
            .getOrDefault(metric, 0.0);
    return change != 0 && pool.station().canWaitBehind(pool.arrival()) ? change : 0;
  }

  @Override
  public boolean givesControls() {
    return true;
  }

  @Override
  protected Object layout(ServerPool pool) {
    return pool.isLossless() ? List.of() : List.of(pool.patience() != null, pool.size().isLarge());
  }

  @Override
  protected Run open(Lanes<ServerPool> lanes) {
    return new PoolRun(lanes);
  }
}
