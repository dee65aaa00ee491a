package org.qsweep.internal.models.kforkjoin;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.qsweep.internal.foundation.numeric.Quadrature;
import org.qsweep.internal.theory.join.Tasks;
import org.qsweep.internal.theory.stages.CancellingServers;
import org.qsweep.internal.theory.stages.DrawnTimes;
import org.qsweep.internal.theory.stages.DriftControls;
import org.qsweep.internal.theory.stages.Join;
import org.qsweep.internal.theory.stages.Lanes;
import org.qsweep.internal.theory.stages.PooledServer;
import org.qsweep.internal.theory.stages.StageLoops;
import org.qsweep.internal.theory.stages.Station;
import org.qsweep.internal.theory.stages.Variates;
import org.qsweep.internal.theory.workload.SolvedTime;
import org.qsweep.model.Streams;

/** The branches of a {@link ForkJoinSystem}, which a block of jobs passes two by two. */
final class Branches implements Tasks {
  /** A join may keep every task of a block, so a block has at most about this many. */
  private static final int MOST_TASKS = 1 << 17;

  private final StageLoops kernel;
  private final int branches;
  private final boolean splitMerge;
  private final int width;
  private final int block;
  private final Join join;
  private final Variates services;

  /** Null outside the steady state, where the controls would not have the mean 0. */
  private final @Nullable DriftControls drift;

  /** In place of the stations, if tasks are cancelled under fork-join. */
  private final @Nullable CancellingServers cancelling;

  private final boolean cancels;

  /** The blocks of the even branches, and of the odd ones. */
  private final double[][] times;

  private final double[][] ends;

  /** One for each branch; under split-merge, the one that a job holds for its longest task. */
  private final Station[] stations;

  private final Join.Feed[] feeds;

  Branches(Lanes<ForkJoinSystem> lanes, DrawnTimes gaps) {
    ForkJoinSystem any = lanes.system(0);
    kernel = lanes.kernel();
    branches = any.branches();
    splitMerge = any.splitMerge();
    cancels = any.cancels();
    width = lanes.width();
    block = any.need() == branches ? Lanes.BLOCK : Math.min(Lanes.BLOCK, MOST_TASKS / branches);
    join = new Join(kernel, branches, any.need(), block * width);
    services = new Variates(lanes, lanes.each(ForkJoinSystem::service), branches);
    times = new double[][] {lanes.newBlock(), lanes.newBlock()};
    ends = new double[][] {lanes.newBlock(), lanes.newBlock()};
    DrawnTimes[] drawn = {services.in(times[0]), services.in(times[1])};
    List<Integer> servers = lanes.each(ForkJoinSystem::servers);
    cancelling =
        cancels && !splitMerge
            ? new CancellingServers(lanes, gaps, branches, any.need(), block)
            : null;
    stations = new Station[splitMerge ? 1 : cancels ? 0 : branches];
    Arrays.setAll(
        stations,
        i ->
            new Station(
                lanes,
                servers,
                gaps,
                splitMerge ? DrawnTimes.of(lanes, held()) : drawn[i % 2],
                ends[i % 2]));
    drift =
        any.job() > 0
            ? null
            : new DriftControls(lanes, gaps, lanes.each(ForkJoinSystem::arrival), 1);
    if (drift != null && splitMerge) {
      drift.follow(DrawnTimes.of(lanes, held()), () -> lanes.each(Branches::heldWork), false);
    } else if (drift != null) {
      List<PooledServer.Work> work =
          lanes.each(fan -> PooledServer.Work.of(fan.service(), fan.servers(), 0));
      for (int branch = 0; branch < branches; branch++) {
        drift.follow(drawn[branch % 2], () -> work, branches > 1);
      }
    }
    feeds = new Join.Feed[stations.length / 2];
    Arrays.setAll(
        feeds, i -> new Join.Feed(new Station.Pair(stations[2 * i], stations[2 * i + 1]), join));
  }

  /** The time for which each job holds its servers under split-merge. */
  private double[] held() {
    return cancels ? join.leave() : join.last();
  }

  private void follow(int station, int jobs) {
    if (drift != null) {
      drift.take(station, jobs);
    }
  }

  /** What is known of that time. */
  private static PooledServer.Work heldWork(ForkJoinSystem fan) {
    PooledServer.Work task = PooledServer.Work.of(fan.service(), fan.servers(), 0);
    if (task.variance() == 0 || task.tailIndex() == 0) {
      return task;
    }
    double mean = fan.load() * fan.servers() * fan.arrival().mean();
    SolvedTime held = SolvedTime.of(fan.service()).ranked(fan.heldRank(), fan.branches());
    // About the mean, so that a narrow distribution keeps the digits of its variance.
    double[] breakpoints =
        DoubleStream.concat(DoubleStream.of(fan.service().breakpoints()), DoubleStream.of(mean))
            .sorted()
            .toArray();
    double variance =
        Double.isFinite(task.variance())
            ? Quadrature.toInfinity(
                x -> 2 * Math.abs(x - mean) * (x < mean ? held.cdf(x) : held.survival(x)),
                0,
                mean,
                breakpoints)
            : task.variance();
    return new PooledServer.Work(mean, variance, task.tailIndex(), fan.servers(), 0);
  }

  @Override
  public int block() {
    return block;
  }

  @Override
  public void empty(int lane) {
    for (Station station : stations) {
      station.empty(lane);
    }
    if (cancelling != null) {
      cancelling.empty(lane);
    }
  }

  @Override
  public void seed(int lane, Streams streams) {
    services.seed(lane, streams, 1);
  }

  @Override
  public Join join() {
    return join;
  }

  @Override
  public double[] pass(int jobs) {
    join.open(jobs * width);
    return splitMerge ? hold(jobs) : cancelling != null ? cancel(cancelling, jobs) : fork(jobs);
  }

  private double[] cancel(CancellingServers servers, int jobs) {
    for (int branch = 0; branch < branches; branch++) {
      services.fill(branch, times[branch % 2], jobs);
      follow(branch, jobs);
      kernel.copy(services.in(times[branch % 2]), servers.times(branch), jobs * width);
    }
    servers.serve(jobs);
    for (int branch = 0; branch < branches; branch++) {
      join.take(servers.times(branch));
    }
    join.close();
    return join.leave();
  }

  private double[] fork(int jobs) {
    for (int i = 0; i < feeds.length; i++) {
      services.fill(2 * i, times[0], jobs);
      services.fill(2 * i + 1, times[1], jobs);
      feeds[i].serve(jobs);
      follow(2 * i, jobs);
      follow(2 * i + 1, jobs);
    }
    if (branches % 2 == 1) {
      services.fill(branches - 1, times[0], jobs);
      stations[branches - 1].serve(jobs);
      follow(branches - 1, jobs);
      join.take(ends[0]);
    }
    join.close();
    return join.leave();
  }

  /** The tasks' times are counted from their common start, which the one station then gives. */
  private double[] hold(int jobs) {
    DrawnTimes drawn = services.in(times[0]);
    for (int branch = 0; branch < branches; branch++) {
      services.fill(branch, times[0], jobs);
      kernel.copy(drawn, ends[0], jobs * width);
      join.take(ends[0]);
    }
    join.close();
    stations[0].serve(jobs);
    follow(0, jobs);
    double[] end = ends[0];
    double[] held = held();
    double[] leave = join.leave();
    double[] responses = ends[1];
    for (int at = 0; at < jobs * width; at++) {
      responses[at] = end[at] - held[at] + leave[at];
    }
    return responses;
  }
}
