package org.qsweep.internal.theory.stages;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The vector loops that pass jobs through a station, by its number of servers. Times are compared
 * as longs, which is cheaper: doubles that are not negative order like their bits, and every
 * negative one stays below them. Up to eight servers are written out, so that their free times stay
 * in registers: through memory, each job would wait for the stores of the one before.
 */
final class VectorServers {
  static final VectorSpecies<Double> REALS = DoubleVector.SPECIES_PREFERRED;
  static final int LANES = REALS.length();

  /**
   * Only AVX-512 has. Elsewhere the minimum and the maximum are better off sharing a comparison.
   */
  private static final boolean HAS_LONG_MINIMUM = LANES >= 8;

  private VectorServers() {}

  static void serveSingle(Station station, double[] ends, int length) {
    double[] gaps = station.gaps.values();
    double[] services = station.services.values();
    DoubleVector gapUnit = load(station.gaps.units(), 0);
    DoubleVector serviceUnit = load(station.services.units(), 0);
    int gapAt = station.gaps.start();
    int serviceAt = station.services.start();
    int step = station.gaps.step();
    DoubleVector end = load(station.free, 0);
    for (int j = 0, at = 0; j < length; j += LANES, at += step) {
      end =
          next(
              end,
              load(gaps, at + gapAt).mul(gapUnit),
              load(services, at + serviceAt).mul(serviceUnit));
      end.intoArray(ends, j);
    }
    end.intoArray(station.free, 0);
  }

  static void serveFrom(Station.Behind behind, double[] ready, int length) {
    Station station = behind.station();
    double[] before = behind.before();
    double[] gaps = station.gaps.values();
    double[] services = station.services.values();
    DoubleVector gapUnit = load(station.gaps.units(), 0);
    DoubleVector serviceUnit = load(station.services.units(), 0);
    int gapAt = station.gaps.start();
    int serviceAt = station.services.start();
    int step = station.gaps.step();
    double[] ends = station.ends;
    DoubleVector end = load(station.free, 0);
    for (int j = 0, at = 0; j < length; j += LANES, at += step) {
      LongVector latest = bits(before, j).max(bits(ready, j));
      LongVector start =
          end.sub(load(gaps, at + gapAt).mul(gapUnit)).reinterpretAsLongs().max(latest);
      end = start.reinterpretAsDoubles().add(load(services, at + serviceAt).mul(serviceUnit));
      end.intoArray(ends, j);
    }
    end.intoArray(station.free, 0);
  }

  static void serveSingles(Station.Pair pair, double[] endsA, int length) {
    Station a = pair.a();
    Station b = pair.b();
    double[] gapsA = a.gaps.values();
    double[] gapsB = b.gaps.values();
    double[] servicesA = a.services.values();
    double[] servicesB = b.services.values();
    double[] endsB = b.ends;
    DoubleVector gapUnitA = load(a.gaps.units(), 0);
    DoubleVector gapUnitB = load(b.gaps.units(), 0);
    DoubleVector unitA = load(a.services.units(), 0);
    DoubleVector unitB = load(b.services.units(), 0);
    int gapAtA = a.gaps.start();
    int gapAtB = b.gaps.start();
    int atA = a.services.start();
    int atB = b.services.start();
    int step = a.gaps.step();
    DoubleVector x = load(a.free, 0);
    DoubleVector y = load(b.free, 0);
    for (int j = 0, at = 0; j < length; j += LANES, at += step) {
      x = next(x, load(gapsA, at + gapAtA).mul(gapUnitA), load(servicesA, at + atA).mul(unitA));
      y = next(y, load(gapsB, at + gapAtB).mul(gapUnitB), load(servicesB, at + atB).mul(unitB));
      x.intoArray(endsA, j);
      y.intoArray(endsB, j);
    }
    x.intoArray(a.free, 0);
    y.intoArray(b.free, 0);
  }

  static void serveAndGather(Join.Feed feed, double[] endsA, int length) {
    Station a = feed.stations().a();
    Station b = feed.stations().b();
    double[] gaps = a.gaps.values();
    double[] servicesA = a.services.values();
    double[] servicesB = b.services.values();
    double[] endsB = b.ends;
    double[] first = feed.join().first;
    double[] last = feed.join().last;
    double[] sum = feed.join().sum;
    boolean keeps = feed.join().keepsEnds();
    DoubleVector gapUnit = load(a.gaps.units(), 0);
    DoubleVector unitA = load(a.services.units(), 0);
    DoubleVector unitB = load(b.services.units(), 0);
    DoubleVector x = load(a.free, 0);
    DoubleVector y = load(b.free, 0);
    for (int i = 0; i < length; i += LANES) {
      DoubleVector gap = load(gaps, i).mul(gapUnit);
      x = next(x, gap, load(servicesA, i).mul(unitA));
      y = next(y, gap, load(servicesB, i).mul(unitB));
      if (keeps) {
        x.intoArray(endsA, i);
        y.intoArray(endsB, i);
      }
      LongVector endA = x.reinterpretAsLongs();
      LongVector endB = y.reinterpretAsLongs();
      endA.min(endB).min(bits(first, i)).reinterpretAsDoubles().intoArray(first, i);
      endA.max(endB).max(bits(last, i)).reinterpretAsDoubles().intoArray(last, i);
      load(sum, i).add(x).add(y).intoArray(sum, i);
    }
    x.intoArray(a.free, 0);
    y.intoArray(b.free, 0);
  }

  static void serveFour(Station station, double[] ends, int length) {
    double[] gaps = station.gaps.values();
    double[] services = station.services.values();
    DoubleVector gapUnit = load(station.gaps.units(), 0);
    DoubleVector serviceUnit = load(station.services.units(), 0);
    int gapAt = station.gaps.start();
    int serviceAt = station.services.start();
    int step = station.gaps.step();
    double[] free = station.free;
    DoubleVector f0 = load(free, 0);
    DoubleVector f1 = load(free, LANES);
    DoubleVector f2 = load(free, 2 * LANES);
    DoubleVector f3 = load(free, 3 * LANES);
    for (int j = 0, at = 0; j < length; j += LANES, at += step) {
      DoubleVector gap = load(gaps, at + gapAt).mul(gapUnit);
      DoubleVector service = load(services, at + serviceAt).mul(serviceUnit);
      DoubleVector sojourn =
          f0.sub(gap).reinterpretAsLongs().max(0).reinterpretAsDoubles().add(service);
      sojourn.intoArray(ends, j);
      LongVector end = sojourn.reinterpretAsLongs();
      LongVector n1 = f1.sub(gap).reinterpretAsLongs();
      f0 = end.min(n1).reinterpretAsDoubles();
      LongVector n2 = f2.sub(gap).reinterpretAsLongs();
      f1 = end.max(n1).min(n2).reinterpretAsDoubles();
      LongVector n3 = f3.sub(gap).reinterpretAsLongs();
      f2 = end.max(n2).min(n3).reinterpretAsDoubles();
      f3 = end.max(n3).reinterpretAsDoubles();
    }
    f0.intoArray(free, 0);
    f1.intoArray(free, LANES);
    f2.intoArray(free, 2 * LANES);
    f3.intoArray(free, 3 * LANES);
  }

  static void serveEight(Station station, double[] ends, int length) {
    double[] gaps = station.gaps.values();
    double[] services = station.services.values();
    DoubleVector gapUnit = load(station.gaps.units(), 0);
    DoubleVector serviceUnit = load(station.services.units(), 0);
    int gapAt = station.gaps.start();
    int serviceAt = station.services.start();
    int step = station.gaps.step();
    double[] free = station.free;
    DoubleVector f0 = load(free, 0);
    DoubleVector f1 = load(free, LANES);
    DoubleVector f2 = load(free, 2 * LANES);
    DoubleVector f3 = load(free, 3 * LANES);
    DoubleVector f4 = load(free, 4 * LANES);
    DoubleVector f5 = load(free, 5 * LANES);
    DoubleVector f6 = load(free, 6 * LANES);
    DoubleVector f7 = load(free, 7 * LANES);
    for (int j = 0, at = 0; j < length; j += LANES, at += step) {
      DoubleVector gap = load(gaps, at + gapAt).mul(gapUnit);
      DoubleVector service = load(services, at + serviceAt).mul(serviceUnit);
      DoubleVector sojourn =
          f0.sub(gap).reinterpretAsLongs().max(0).reinterpretAsDoubles().add(service);
      sojourn.intoArray(ends, j);
      LongVector end = sojourn.reinterpretAsLongs();
      LongVector n1 = f1.sub(gap).reinterpretAsLongs();
      f0 = end.min(n1).reinterpretAsDoubles();
      LongVector n2 = f2.sub(gap).reinterpretAsLongs();
      f1 = end.max(n1).min(n2).reinterpretAsDoubles();
      LongVector n3 = f3.sub(gap).reinterpretAsLongs();
      f2 = end.max(n2).min(n3).reinterpretAsDoubles();
      LongVector n4 = f4.sub(gap).reinterpretAsLongs();
      f3 = end.max(n3).min(n4).reinterpretAsDoubles();
      LongVector n5 = f5.sub(gap).reinterpretAsLongs();
      f4 = end.max(n4).min(n5).reinterpretAsDoubles();
      LongVector n6 = f6.sub(gap).reinterpretAsLongs();
      f5 = end.max(n5).min(n6).reinterpretAsDoubles();
      LongVector n7 = f7.sub(gap).reinterpretAsLongs();
      f6 = end.max(n6).min(n7).reinterpretAsDoubles();
      f7 = end.max(n7).reinterpretAsDoubles();
    }
    f0.intoArray(free, 0);
    f1.intoArray(free, LANES);
    f2.intoArray(free, 2 * LANES);
    f3.intoArray(free, 3 * LANES);
    f4.intoArray(free, 4 * LANES);
    f5.intoArray(free, 5 * LANES);
    f6.intoArray(free, 6 * LANES);
    f7.intoArray(free, 7 * LANES);
  }

  static void serveSeveral(Station station, double[] ends, int length) {
    double[] gaps = station.gaps.values();
    double[] services = station.services.values();
    DoubleVector gapUnit = load(station.gaps.units(), 0);
    DoubleVector serviceUnit = load(station.services.units(), 0);
    int gapAt = station.gaps.start();
    int serviceAt = station.services.start();
    int step = station.gaps.step();
    double[] free = station.free;
    int last = free.length - LANES;
    for (int j = 0, at = 0; j < length; j += LANES, at += step) {
      DoubleVector gap = load(gaps, at + gapAt).mul(gapUnit);
      DoubleVector sojourn =
          next(load(free, 0), gap, load(services, at + serviceAt).mul(serviceUnit));
      sojourn.intoArray(ends, j);
      LongVector end = sojourn.reinterpretAsLongs();
      LongVector later = end;
      for (int i = 0; i < last; i += LANES) {
        LongVector next = load(free, i + LANES).sub(gap).reinterpretAsLongs();
        if (HAS_LONG_MINIMUM) {
          later.min(next).reinterpretAsDoubles().intoArray(free, i);
          later = end.max(next);
        } else {
          VectorMask<Long> sooner = next.lt(end);
          later.blend(next, sooner).reinterpretAsDoubles().intoArray(free, i);
          later = next.blend(end, sooner);
        }
      }
      later.reinterpretAsDoubles().intoArray(free, last);
    }
  }

  /**
   * The latest ends are kept as the earliest of their complements, so one insertion serves both.
   */
  static void serveCancelling(CancellingServers servers, double[] gaps, int length) {
    double[][] times = servers.times;
    double[] free = servers.free;
    double[] kept = servers.kept;
    long flip = servers.keepsEarliest ? 0 : Long.MAX_VALUE;
    DoubleVector gapUnit = load(servers.gaps.units(), 0);
    for (int j = 0; j < length; j += LANES) {
      DoubleVector gap = load(gaps, j).mul(gapUnit);
      for (int at = 0; at < kept.length; at += LANES) {
        LongVector.broadcast(LongVector.SPECIES_PREFERRED, Long.MAX_VALUE)
            .reinterpretAsDoubles()
            .intoArray(kept, at);
      }
      for (int i = 0; i < times.length; i++) {
        DoubleVector end = next(load(free, i * LANES), gap, load(times[i], j));
        end.intoArray(times[i], j);
        end.reinterpretAsLongs()
            .lanewise(VectorOperators.XOR, flip)
            .reinterpretAsDoubles()
            .intoArray(free, i * LANES);
        // The value that is being inserted waits in the server's own slot, as a vector that is
        // carried
        // round an inner loop may be put on the heap.
        for (int at = 0; at < kept.length; at += LANES) {
          LongVector held = bits(kept, at);
          LongVector coming = bits(free, i * LANES);
          held.min(coming).reinterpretAsDoubles().intoArray(kept, at);
          held.max(coming).reinterpretAsDoubles().intoArray(free, i * LANES);
        }
      }
      LongVector leave = bits(kept, kept.length - LANES).lanewise(VectorOperators.XOR, flip);
      for (int i = 0; i < times.length; i++) {
        bits(times[i], j).min(leave).reinterpretAsDoubles().intoArray(free, i * LANES);
      }
    }
  }

  /** The end of a job at the server that comes free first. */
  private static DoubleVector next(DoubleVector free, DoubleVector gap, DoubleVector service) {
    return free.sub(gap).reinterpretAsLongs().max(0).reinterpretAsDoubles().add(service);
  }

  static DoubleVector load(double[] array, int at) {
    return DoubleVector.fromArray(REALS, array, at);
  }

  static LongVector bits(double[] array, int at) {
    return load(array, at).reinterpretAsLongs();
  }
}
