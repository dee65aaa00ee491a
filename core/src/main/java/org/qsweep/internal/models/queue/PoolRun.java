package org.qsweep.internal.models.queue;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.qsweep.distribution.Distribution;
import org.qsweep.internal.theory.queueing.FifoStation;
import org.qsweep.internal.theory.stages.DrawnTimes;
import org.qsweep.internal.theory.stages.DriftControls;
import org.qsweep.internal.theory.stages.Exceedances;
import org.qsweep.internal.theory.stages.JobCounts;
import org.qsweep.internal.theory.stages.LaneSimulator;
import org.qsweep.internal.theory.stages.Lanes;
import org.qsweep.internal.theory.stages.LimitedStation;
import org.qsweep.internal.theory.stages.PooledServer;
import org.qsweep.internal.theory.stages.Station;
import org.qsweep.internal.theory.stages.Tallies;
import org.qsweep.internal.theory.stages.Variates;
import org.qsweep.internal.theory.tails.TailAt;
import org.qsweep.model.Result;
import org.qsweep.model.Streams;

/** The stages of one vector of replications, whose systems either all lose no job or all may. */
final class PoolRun implements LaneSimulator.Run {
  // The quantities whose tails are counted.
  private static final int WAITS = 0;
  private static final int RESPONSES = 1;

  private final Lanes<ServerPool> lanes;

  /** Of the gaps, the services and, if any lane has one, the patiences. */
  private final List<Variates> variates = new ArrayList<>();

  private final List<double[]> blocks = new ArrayList<>();
  private final IntConsumer emptying;
  private final IntConsumer serving;
  private final boolean lossless;
  private final JobCounts census;
  private final DriftControls drift;
  private final Tallies waits;
  private final Tallies responses;
  private final Exceedances beyond;

  PoolRun(Lanes<ServerPool> lanes) {
    this.lanes = lanes;
    DrawnTimes gaps = draw(ServerPool::arrival);
    DrawnTimes services = draw(ServerPool::service);
    census =
        new JobCounts(
            lanes,
            services,
            lanes.numbers(pool -> pool.service().mean()),
            lanes.numbers(pool -> pool.hasTarget() ? pool.target() : 0));
    lossless = lanes.system(0).isLossless();
    if (lossless) {
      Station station =
          new Station(lanes, lanes.each(ServerPool::servers), gaps, services, census.responses());
      emptying = station::empty;
      serving = station::serve;
    } else {
      LimitedStation station =
          new LimitedStation(
              lanes, lanes.each(ServerPool::size), gaps, services, patiences(), census);
      emptying = station::empty;
      serving = station::serve;
    }
    drift = new DriftControls(lanes, gaps, lanes.each(ServerPool::arrival), 1);
    drift.follow(
        services,
        () -> lanes.each(pool -> PooledServer.Work.of(pool.service(), pool.servers(), 0)),
        false);
    waits = new Tallies(lanes, Metrics.WAIT);
    responses = new Tallies(lanes, Metrics.RESPONSE);
    beyond = new Exceedances(lanes, lanes.numbers(pool -> pool.tailAt().limit()), 2);
  }

  private DrawnTimes draw(Function<ServerPool, Distribution> distribution) {
    Variates stage = new Variates(lanes, lanes.each(distribution), 1);
    double[] block = lanes.newBlock();
    variates.add(stage);
    blocks.add(block);
    return stage.in(block);
  }

  private DrawnTimes patiences() {
    if (lanes.system(0).patience() != null) {
      return draw(pool -> requireNonNull(pool.patience()));
    }
    double[] endless = lanes.newBlock();
    Arrays.fill(endless, Double.POSITIVE_INFINITY);
    return DrawnTimes.of(lanes, endless);
  }

  @Override
  public void empty(int lane) {
    emptying.accept(lane);
  }

  @Override
  public void seed(int lane, Streams streams, int phase) {
    for (int stream = 0; stream < variates.size(); stream++) {
      variates.get(stream).seed(lane, streams.child(phase), stream);
    }
  }

  @Override
  public void pass(int jobs) {
    for (int stream = 0; stream < variates.size(); stream++) {
      variates.get(stream).fill(0, blocks.get(stream), jobs);
    }
    serving.accept(jobs);
    drift.take(0, jobs);
  }

  @Override
  public void measure(int jobs) {
    if (lossless) {
      census.addServed(jobs);
      responses.add(census.responses(), jobs);
      waits.addWithZeros(census.waits(), jobs);
    } else {
      census.add(jobs);
      responses.addSome(census.responses(), jobs);
      waits.addSome(census.waits(), jobs);
    }
    beyond.add(WAITS, census.waits(), jobs);
    beyond.add(RESPONSES, census.responses(), jobs);
  }

  /** The means over time follow by Little's law from those over jobs. */
  @Override
  public void report(int lane, Result result) {
    ServerPool pool = lanes.system(lane);
    double admitted = census.mean(JobCounts.ADMITTED, lane);
    double served = census.mean(JobCounts.SERVED, lane);
    result.putMoments(Metrics.WAIT_PROBABILITY, census.mean(JobCounts.WAITING, lane), admitted);
    if (pool.hasMeanWait()) {
      result.putMoments(Metrics.WAIT_MEAN, census.mean(JobCounts.WAITS, lane), admitted);
      result.putMoments(Metrics.RESPONSE_MEAN, census.mean(JobCounts.RESPONSES, lane), served);
      result.put(Metrics.IN_QUEUE, pool.lambda() * census.mean(JobCounts.WAITS, lane));
      result.put(Metrics.IN_SYSTEM, pool.lambda() * census.mean(JobCounts.STAYS, lane));
    } else {
      result.note(FifoStation.INFINITE_WAIT);
    }
    if (pool.hasTarget()) {
      result.put(Metrics.SERVICE_LEVEL, census.mean(JobCounts.IN_TIME, lane));
    }
    if (pool.tailAt().isGiven()) {
      result.putMoments(TailAt.WAIT, beyond.share(WAITS, lane), admitted);
      result.putMoments(TailAt.RESPONSE, beyond.share(RESPONSES, lane), served);
    }
    result.put(Metrics.BLOCKING, 1 - admitted);
    result.put(Metrics.ABANDONING, admitted - served);
    result.put(Metrics.THROUGHPUT, pool.lambda() * served);
    result.put(Metrics.UTILIZATION, pool.load() * served);
  }
}
