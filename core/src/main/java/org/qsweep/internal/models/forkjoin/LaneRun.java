package org.qsweep.internal.models.forkjoin;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.qsweep.distribution.Distribution;
import org.qsweep.internal.foundation.lanes.Exponentials;
import org.qsweep.internal.theory.stages.DrawnTimes;
import org.qsweep.internal.theory.stages.DriftControls;
import org.qsweep.internal.theory.stages.Exceedances;
import org.qsweep.internal.theory.stages.LaneSimulator;
import org.qsweep.internal.theory.stages.Lanes;
import org.qsweep.internal.theory.stages.PooledServer;
import org.qsweep.internal.theory.stages.Station;
import org.qsweep.internal.theory.stages.Sums;
import org.qsweep.internal.theory.stages.Tallies;
import org.qsweep.internal.theory.tails.TailAt;
import org.qsweep.model.Result;
import org.qsweep.model.Streams;

/** The stages of one vector of replications, which all have the same coupling. */
final class LaneRun implements LaneSimulator.Run {
  // The quantities whose tails are counted.
  private static final int WAITS = 0;
  private static final int RESPONSES = 1;

  private final Lanes<ForkJoinSystem> lanes;
  private final Exponentials exponentials;
  private final long[] generators;

  /** One stream gives a job's gap, its two services, and branch b's gap if that is its own. */
  private final double[] variates;

  private final int stride;
  private final double[] waits;
  private final Station.Pair branches;

  /** Those of the two branches: one and the same if they share their arrivals. */
  private final DriftControls[] drifts;

  private final Sums sums;
  private final Sums.Pair sojourns;
  private final Tallies tallies;
  private final Exceedances beyond;

  /** The ends of the two tasks, and room for the later one. */
  private final double[][] ends;

  LaneRun(Lanes<ForkJoinSystem> lanes) {
    this.lanes = lanes;
    exponentials = lanes.kernel().exponentials();
    generators = new long[4 * lanes.width()];
    boolean shared = lanes.system(0).shared();
    stride = shared ? 3 : 4;
    variates = new double[stride * Lanes.BLOCK * lanes.width()];
    double[] a = lanes.newBlock();
    double[] b = lanes.newBlock();
    DriftControls first = drift(0, shared ? 2 : 1);
    drifts = new DriftControls[] {first, shared ? first : drift(3, 1)};
    branches = new Station.Pair(branch(0, ForkJoinSystem::a, a), branch(1, ForkJoinSystem::b, b));
    waits = lanes.newBlock();
    sums = new Sums(lanes, Sums.OF_PAIR);
    sojourns = sums.pair(a, b);
    tallies = new Tallies(lanes, Metrics.SYNC_WAIT);
    beyond = new Exceedances(lanes, lanes.numbers(system -> system.tailAt().limit()), 2);
    ends = new double[][] {a, b, lanes.newBlock()};
  }

  private DrawnTimes gaps(int at) {
    return new DrawnTimes(variates, at, stride, lanes.numbers(system -> 1 / system.arrivalRate()));
  }

  private DriftControls drift(int gapAt, int stations) {
    return new DriftControls(
        lanes,
        gaps(gapAt),
        lanes.each(system -> Distribution.exponential(1 / system.arrivalRate())),
        stations);
  }

  private Station branch(int number, Function<ForkJoinSystem, Branch> side, double[] ends) {
    boolean shared = lanes.system(0).shared();
    DrawnTimes services =
        new DrawnTimes(
            variates, 1 + number, stride, lanes.numbers(system -> 1 / side.apply(system).rate()));
    List<PooledServer.Work> work =
        lanes.each(
            side.andThen(
                branch ->
                    PooledServer.Work.of(
                        Distribution.exponential(1 / branch.rate()),
                        branch.servers(),
                        shared ? number : 0)));
    drifts[number].follow(services, () -> work, shared);
    return new Station(
        lanes,
        lanes.each(side.andThen(Branch::servers)),
        gaps(shared ? 0 : 3 * number),
        services,
        ends);
  }

  @Override
  public void empty(int lane) {
    branches.a().empty(lane);
    branches.b().empty(lane);
  }

  @Override
  public void seed(int lane, Streams streams, int phase) {
    exponentials.seed(generators, lane, streams.state(phase));
  }

  @Override
  public void pass(int jobs) {
    exponentials.fill(generators, variates, jobs * stride);
    branches.serve(jobs);
    if (drifts[0] == drifts[1]) {
      drifts[0].takeBoth(jobs);
    } else {
      drifts[0].take(0, jobs);
      drifts[1].take(0, jobs);
    }
  }

  @Override
  public void measure(int jobs) {
    sums.addPair(sojourns, waits, jobs);
    tallies.add(waits, jobs);
    if (beyond.isWanted()) {
      lanes.kernel().later(ends[0], ends[1], ends[2], jobs * lanes.width());
      beyond.add(WAITS, waits, jobs);
      beyond.add(RESPONSES, ends[2], jobs);
    }
  }

  @Override
  public void report(int lane, Result result) {
    double[] means =
        IntStream.range(0, Sums.OF_PAIR).mapToDouble(sum -> sums.mean(sum, lane)).toArray();

    Metrics.putMeans(result, lanes.system(lane), means[0], means[1], means[2]);
    lanes.system(lane).tailAt().put(result, TailAt.SYNC_WAIT, beyond.share(WAITS, lane));
    lanes.system(lane).tailAt().put(result, TailAt.RESPONSE, beyond.share(RESPONSES, lane));
    // The controls explain little of the squares, and would leave too narrow an interval.
    if (sums.spansAll()) {
      result.putMoments(Metrics.CORRELATION, Arrays.copyOfRange(means, 1, Sums.OF_PAIR));
    }
  }
}
