package org.qsweep.internal.theory.stages;

import org.qsweep.internal.foundation.lanes.Exponentials;

/** The scalar twin of {@link VectorLoops}: the same arithmetic in the same order, in one lane. */
final class ScalarLoops implements StageLoops {
  @Override
  public Exponentials exponentials() {
    return Exponentials.scalar();
  }

  @Override
  public void copy(DrawnTimes times, double[] out, int length) {
    for (int j = 0; j < length; j++) {
      out[j] = time(times, j);
    }
  }

  @Override
  public void serve(Station station, int length) {

    double[] ends = station.ends;
    double[] free = station.free;
    int last = free.length - 1;
    for (int j = 0; j < length; j++) {
      double gap = time(station.gaps, j);
      long first = Double.doubleToRawLongBits(free[0] - gap);
      double sojourn = Double.longBitsToDouble(first & ~(first >> 63)) + time(station.services, j);
      ends[j] = sojourn;
      long end = Double.doubleToRawLongBits(sojourn);
      long later = end;
      for (int i = 0; i < last; i++) {
        long next = Double.doubleToRawLongBits(free[i + 1] - gap);
        free[i] = Double.longBitsToDouble(Math.min(later, next));
        later = Math.max(end, next);
      }
      free[last] = Double.longBitsToDouble(later);
    }
  }

  @Override
  public void serveLimited(LimitedStation station, int length) {
    station.serveSorted(length);
  }

  @Override
  public void count(JobCounts census, int length) {
    census.countInOneLane(length);
  }

  @Override
  public void countServed(JobCounts census, int length) {
    census.countServedInOneLane(length);
  }

  @Override
  public void serveFrom(Station.Behind behind, double[] ready, int length) {
    Station station = behind.station();
    double end = station.free[0];
    for (int j = 0; j < length; j++) {
      double latest = Math.max(behind.before()[j], ready[j]);
      end = Math.max(end - time(station.gaps, j), latest) + time(station.services, j);
      station.ends[j] = end;
    }
    station.free[0] = end;
  }

  @Override
  public void serveCancelling(CancellingServers servers, int length) {
    servers.serveBySelection(length);
  }

  @Override
  public void serveSingles(Station.Pair pair, int length) {
    Station a = pair.a();
    Station b = pair.b();
    double x = a.free[0];
    double y = b.free[0];
    for (int j = 0; j < length; j++) {
      x = Math.max(x - time(a.gaps, j), 0) + time(a.services, j);
      y = Math.max(y - time(b.gaps, j), 0) + time(b.services, j);
      a.ends[j] = x;
      b.ends[j] = y;
    }
    a.free[0] = x;
    b.free[0] = y;
  }

  @Override
  public void gather(Join join, double[] ends, int length) {
    for (int j = 0; j < length; j++) {
      join.first[j] = Math.min(join.first[j], ends[j]);
      join.last[j] = Math.max(join.last[j], ends[j]);
      join.sum[j] += ends[j];
    }
  }

  @Override
  public void serveAndGather(Join.Feed feed, int length) {
    Station a = feed.stations().a();
    Station b = feed.stations().b();
    Join join = feed.join();
    double gapUnit = a.gaps.units()[0];
    double unitA = a.services.units()[0];
    double unitB = b.services.units()[0];
    double x = a.free[0];
    double y = b.free[0];
    for (int j = 0; j < length; j++) {
      double gap = a.gaps.values()[j] * gapUnit;
      x = Math.max(x - gap, 0) + a.services.values()[j] * unitA;
      y = Math.max(y - gap, 0) + b.services.values()[j] * unitB;
      a.ends[j] = x;
      b.ends[j] = y;
      join.first[j] = Math.min(join.first[j], Math.min(x, y));
      join.last[j] = Math.max(join.last[j], Math.max(x, y));
      join.sum[j] = join.sum[j] + x + y;
    }
    a.free[0] = x;
    b.free[0] = y;
  }

  @Override
  public void later(double[] a, double[] b, double[] out, int length) {
    for (int j = 0; j < length; j++) {
      out[j] = Math.max(a[j], b[j]);
    }
  }

  @Override
  public void order(double[] low, double[] high, int length) {
    for (int j = 0; j < length; j++) {
      double least = Math.min(low[j], high[j]);
      high[j] = Math.max(low[j], high[j]);
      low[j] = least;
    }
  }

  @Override
  public void sum(double[] totals, double[] block, int length) {
    double sum = 0;
    for (int j = 0; j < length; j++) {
      sum += block[j];
    }
    totals[0] += sum;
  }

  @Override
  public void sumPair(Sums.Pair pair, double[] apart, int length) {
    double[] a = pair.a;
    double[] b = pair.b;
    double wait = 0;
    double sumA = 0;
    double sumB = 0;
    double squareA = 0;
    double squareB = 0;
    double product = 0;
    for (int j = 0; j < length; j++) {
      apart[j] = Math.abs(a[j] - b[j]);
      wait += apart[j];
      sumA += a[j];
      sumB += b[j];
      squareA = Math.fma(a[j], a[j], squareA);
      squareB = Math.fma(b[j], b[j], squareB);
      product = Math.fma(a[j], b[j], product);
    }
    pair.totals[0][0] += wait;
    pair.totals[1][0] += sumA;
    pair.totals[2][0] += sumB;
    pair.totals[3][0] += squareA;
    pair.totals[4][0] += squareB;
    pair.totals[5][0] += product;
  }

  @Override
  public void follow(PooledServer shadow, int length) {
    DriftControls drift = shadow.drift;
    DrawnTimes services = shadow.services;
    double left = shadow.left[0];
    for (int j = 0; j < length; j++) {
      double gap = time(drift.gaps, j);
      double work = services.values()[j * services.stride() + services.first()] * shadow.unit[0];
      double s = work - shadow.mean[0];
      double found = Math.max(left - gap, 0);
      shadow.excess[0] += s;
      shadow.square[0] = Math.fma(s, s, shadow.square[0]);
      shadow.steps[0] = Math.fma(found, s, Math.fma(left, drift.meanGap[0] - gap, shadow.steps[0]));
      left = found + work;
      if (shadow.races) {
        drift.leadExcess[j] = found > drift.mostFound[j] ? s : drift.leadExcess[j];
        drift.mostFound[j] = Math.max(drift.mostFound[j], found);
        drift.mostLeft[j] = Math.max(drift.mostLeft[j], left);
        drift.allFound[j] += found;
        drift.allExcess[j] += s;
      }
    }
    shadow.left[0] = left;
  }

  @Override
  public void lead(DriftControls drift, int length) {
    double[][] sums = drift.sums;

    for (int j = 0; j < length; j++) {
      double early = drift.meanGap[0] - time(drift.gaps, j);
      sums[DriftControls.LATE][0] -= early;
      sums[DriftControls.LATE_SQUARE][0] =
          Math.fma(early, early, sums[DriftControls.LATE_SQUARE][0]);
      sums[DriftControls.LEAD_EXCESS][0] += drift.leadExcess[j];
      sums[DriftControls.LEAD_STEPS][0] =
          Math.fma(
              drift.mostFound[j],
              drift.leadExcess[j],
              Math.fma(drift.leadLeft[0], early, sums[DriftControls.LEAD_STEPS][0]));
      drift.leadLeft[0] = drift.mostLeft[j];
      double found = drift.allFound[j];
      double s = drift.allExcess[j];
      sums[DriftControls.JOINT_SQUARE][0] = Math.fma(s, s, sums[DriftControls.JOINT_SQUARE][0]);
      sums[DriftControls.JOINT_STEPS][0] =
          Math.fma(
              found, s, Math.fma(drift.jointLeft[0], early, sums[DriftControls.JOINT_STEPS][0]));
      drift.jointLeft[0] = (found + s) * drift.racers;
      drift.mostFound[j] = DriftControls.NO_LEADER;
      drift.mostLeft[j] = 0;
      drift.allFound[j] = 0;
      drift.allExcess[j] = 0;
    }
  }

  private static double time(DrawnTimes times, int job) {
    return times.values()[job * times.stride() + times.first()] * times.units()[0];
  }
}
