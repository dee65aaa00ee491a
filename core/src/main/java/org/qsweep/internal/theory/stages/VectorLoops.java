package org.qsweep.internal.theory.stages;

import static org.qsweep.internal.theory.stages.VectorServers.LANES;
import static org.qsweep.internal.theory.stages.VectorServers.REALS;
import static org.qsweep.internal.theory.stages.VectorServers.bits;
import static org.qsweep.internal.theory.stages.VectorServers.load;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import org.qsweep.internal.foundation.lanes.Exponentials;
import org.qsweep.internal.foundation.lanes.VectorLoop;

/** The vector kernel. It compares times as {@link VectorServers} does. */
final class VectorLoops implements StageLoops {
  private static final VectorLoop<DriftControls> GAPS =
      new VectorLoop<>(VectorDriftControls::gapsAlone);
  private static final VectorLoop<DrawnTimes> COPY = new VectorLoop<>(VectorLoops::copyTimes);
  private static final VectorLoop<Station> SINGLE = new VectorLoop<>(VectorServers::serveSingle);
  private static final VectorLoop<Station.Behind> FROM = new VectorLoop<>(VectorServers::serveFrom);
  private static final VectorLoop<Station> FOUR = new VectorLoop<>(VectorServers::serveFour);
  private static final VectorLoop<Station> EIGHT = new VectorLoop<>(VectorServers::serveEight);
  private static final VectorLoop<Station> SEVERAL = new VectorLoop<>(VectorServers::serveSeveral);
  private static final VectorLoop<Station.Pair> SINGLES =
      new VectorLoop<>(VectorServers::serveSingles);
  private static final VectorLoop<Join.Feed> FEED = new VectorLoop<>(VectorServers::serveAndGather);
  private static final VectorLoop<CancellingServers> CANCELLING =
      new VectorLoop<>(VectorServers::serveCancelling);
  private static final VectorLoop<Join> GATHER = new VectorLoop<>(VectorLoops::gatherEnds);
  private static final VectorLoop<double[]> ORDER = new VectorLoop<>(VectorLoops::orderTimes);
  private static final VectorLoop<double[]> SUM = new VectorLoop<>(VectorLoops::sumBlock);
  private static final VectorLoop<Sums.Pair> PAIR = new VectorLoop<>(VectorLoops::sumBoth);

  private static final VectorLoop<PooledServer> FOLLOW =
      new VectorLoop<>(VectorDriftControls::follow);
  private static final VectorLoop<DriftControls> LEAD = new VectorLoop<>(VectorDriftControls::lead);

  private static final VectorLoop<DriftControls> TWO =
      new VectorLoop<>(VectorDriftControls::followTwo);

  /** Returns the interface, so that a caller's class verifies without loading this one. */
  static StageLoops create() {
    return new VectorLoops();
  }

  @Override
  public Exponentials exponentials() {
    return Exponentials.fastest();
  }

  @Override
  public int slots(int servers) {
    return servers == 1 || servers > 8 ? servers : servers > 4 ? 8 : 4;
  }

  @Override
  public void copy(DrawnTimes times, double[] out, int length) {
    COPY.run(times, out, length);
  }

  private static void copyTimes(DrawnTimes times, double[] out, int length) {
    DoubleVector units = load(times.units(), 0);
    for (int j = 0, at = times.start(); j < length; j += LANES, at += times.step()) {
      load(times.values(), at).mul(units).intoArray(out, j);
    }
  }

  @Override
  public void serve(Station station, int length) {
    VectorLoop<Station> loop =
        switch (station.free.length / LANES) {
          case 1 -> SINGLE;
          case 4 -> FOUR;
          case 8 -> EIGHT;
          default -> SEVERAL;
        };
    loop.run(station, station.ends, length);
  }

  @Override
  public void serveLimited(LimitedStation station, int length) {
    VectorLosses.SERVE.run(station, station.census.waits, length);
  }

  @Override
  public void count(JobCounts census, int length) {
    VectorLosses.COUNT.run(census, census.waits, length);
  }

  @Override
  public void countServed(JobCounts census, int length) {
    VectorLosses.COUNT_SERVED.run(census, census.waits, length);
  }

  @Override
  public void serveFrom(Station.Behind behind, double[] ready, int length) {
    FROM.run(behind, ready, length);
  }

  @Override
  public void serveCancelling(CancellingServers servers, int length) {
    CANCELLING.run(servers, servers.gaps.values(), length);
  }

  @Override
  public void serveSingles(Station.Pair pair, int length) {
    SINGLES.run(pair, pair.a().ends, length);
  }

  @Override
  public void gather(Join join, double[] ends, int length) {
    GATHER.run(join, ends, length);
  }

  private static void gatherEnds(Join join, double[] ends, int length) {
    double[] first = join.first;
    double[] last = join.last;
    double[] sum = join.sum;
    for (int j = 0; j < length; j += LANES) {
      DoubleVector end = load(ends, j);
      LongVector bits = end.reinterpretAsLongs();
      bits.min(bits(first, j)).reinterpretAsDoubles().intoArray(first, j);
      bits.max(bits(last, j)).reinterpretAsDoubles().intoArray(last, j);
      load(sum, j).add(end).intoArray(sum, j);
    }
  }

  @Override
  public void serveAndGather(Join.Feed feed, int length) {
    FEED.run(feed, feed.stations().a().ends, length);
  }

  @Override
  public void later(double[] a, double[] b, double[] out, int length) {
    for (int j = 0; j < length; j += LANES) {
      bits(a, j).max(bits(b, j)).reinterpretAsDoubles().intoArray(out, j);
    }
  }

  @Override
  public void order(double[] low, double[] high, int length) {
    ORDER.run(low, high, length);
  }

  private static void orderTimes(double[] low, double[] high, int length) {
    for (int j = 0; j < length; j += LANES) {
      LongVector a = bits(low, j);
      LongVector b = bits(high, j);
      a.min(b).reinterpretAsDoubles().intoArray(low, j);
      a.max(b).reinterpretAsDoubles().intoArray(high, j);
    }
  }

  @Override
  public void sum(double[] totals, double[] block, int length) {
    SUM.run(totals, block, length);
  }

  private static void sumBlock(double[] totals, double[] block, int length) {
    DoubleVector sum = DoubleVector.zero(REALS);
    for (int j = 0; j < length; j += LANES) {
      sum = sum.add(load(block, j));
    }
    addTo(totals, sum);
  }

  @Override
  public void sumPair(Sums.Pair pair, double[] apart, int length) {
    PAIR.run(pair, apart, length);
  }

  private static void sumBoth(Sums.Pair pair, double[] waits, int length) {
    double[] a = pair.a;
    double[] b = pair.b;
    DoubleVector wait = DoubleVector.zero(REALS);
    DoubleVector sumA = wait;
    DoubleVector sumB = wait;
    DoubleVector squareA = wait;
    DoubleVector squareB = wait;
    DoubleVector product = wait;
    for (int j = 0; j < length; j += LANES) {
      DoubleVector x = load(a, j);
      DoubleVector y = load(b, j);
      DoubleVector apart = x.sub(y).abs();
      apart.intoArray(waits, j);
      wait = wait.add(apart);
      sumA = sumA.add(x);
      sumB = sumB.add(y);
      squareA = x.fma(x, squareA);
      squareB = y.fma(y, squareB);
      product = x.fma(y, product);
    }
    addTo(pair.totals[0], wait);
    addTo(pair.totals[1], sumA);
    addTo(pair.totals[2], sumB);
    addTo(pair.totals[3], squareA);
    addTo(pair.totals[4], squareB);
    addTo(pair.totals[5], product);
  }

  @Override
  public void follow(PooledServer shadow, int length) {
    FOLLOW.run(shadow, shadow.services.values(), length);
  }

  @Override
  public void lead(DriftControls drift, int length) {
    (drift.racers == 0 ? GAPS : LEAD).run(drift, drift.gaps.values(), length);
  }

  @Override
  public void followTwo(DriftControls drift, int length) {
    TWO.run(drift, drift.gaps.values(), length);
  }

  private static void addTo(double[] totals, DoubleVector sum) {
    sum.add(load(totals, 0)).intoArray(totals, 0);
  }
}
