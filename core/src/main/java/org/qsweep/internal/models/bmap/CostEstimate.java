package org.qsweep.internal.models.bmap;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.FastMath;
import org.qsweep.internal.foundation.numeric.Matrices;
import org.qsweep.internal.foundation.text.Numbers;

/** Quick estimates of what the matrix method takes at a station. */
final class CostEstimate {
  /** Past this many ticks of memory, rounding leaves G fewer than seven digits. */
  private static final double STIFFEST = 1e9;

  private static final int MOST_TERMS = Uniformization.MOST_TERMS / 4;
  private static final double MOST_WORK = 1e12;

  /** No recursion gets to a quarter of this level. */
  private static final double FAR_LEVEL = 2e7;

  private static final double ITERATIONS = 15;
  private static final double NANOS_PER_PRODUCT = 0.2;

  private CostEstimate() {}

  /** Why the matrix method cannot be used, if it cannot. */
  static Optional<String> obstacle(BmapQueue station) {
    Arrivals arrivals = station.arrivals();
    if (arrivals.memory() > STIFFEST
        || DoubleStream.of(arrivals.stationary()).anyMatch(share -> !(share > 1e-200))) {
      return Optional.of(
          "the rates in d are too far apart: the slowest change of phase is below 1e-9 of the"
              + " fastest rate, or a phase has under 1e-200 of the time");
    }
    int terms = terms(station, arrivals.memory());
    if (terms > MOST_TERMS || seriesWork(arrivals, terms) > MOST_WORK) {
      return Optional.of(
          "the rates in d are too far apart for this service: the phase takes "
              + Numbers.rounded(arrivals.memory(), 2)
              + " steps at the fastest rate to change, long services last that long too, and uniformisation would need "
              + Numbers.count(terms)
              + " terms or more");
    }
    return Optional.empty();
  }

  /**
   * Whether single long services alone put a percentile far beyond the budget of a distribution.
   */
  static boolean isOutOfReach(BmapQueue station, double p) {
    double levels = piledUp(station, 1 - p, 1) / 2;
    return levels > FAR_LEVEL / 4
        || levelWork(station, levels) > 3 * Budget.ofDistribution(station.arrivals());
  }

  /** Doubles a level until the long services that pile up more jobs take only a tail's time. */
  private static double piledUp(BmapQueue station, double tail, double least) {
    double rate = station.arrivalRate();
    double level = least;
    while (level < FAR_LEVEL
        && rate * station.service().excess(level / rate) * (1 - tail)
            > tail * (1 - station.load())) {
      level *= 2;
    }
    return level;
  }

  /** The nanoseconds for G, and for the levels until a tail is left or a budget is spent. */
  static double cost(BmapQueue station, double tail, double budget) {
    double levels = piledUp(station, tail, 1 - FastMath.log(tail) * typicalLevel(station));
    int terms = terms(station, station.arrivals().memory());
    double work =
        seriesWork(station.arrivals(), terms) + Math.min(levelWork(station, levels), budget);
    return 2e5 + 500.0 * terms + NANOS_PER_PRODUCT * work;
  }

  /** The multiplications of the kernel and of the recursion up to a level. */
  private static double levelWork(BmapQueue station, double levels) {
    Arrivals arrivals = station.arrivals();
    double ticks = terms(station, Double.POSITIVE_INFINITY);
    double perTick = arrivals.jobsPerTick();
    double span = Math.min(Math.max(64, 1.5 * levels), ticks * perTick + arrivals.largestBatch());
    double steps = Math.min(ticks, 2 * span / perTick);
    double scatter = Math.sqrt(span * Math.abs(arrivals.dispersion() - perTick));
    double window = Math.min(span / 2, 1 + 12 * scatter);
    double phases = arrivals.phases();
    return steps * (window * Budget.kernelWork(arrivals) + Budget.stepWork(arrivals))
        + levels * (span * phases * (phases + 1) + Budget.stepWork(arrivals));
  }

  /** The scale of the queue in heavy traffic. Bursts count only if they overload the server. */
  private static double typicalLevel(BmapQueue station) {
    Arrivals arrivals = station.arrivals();
    double peak =
        DoubleStream.of(Matrices.rowSums(arrivals.jobStep())).max().orElseThrow()
            * station.clock()
            * station.service().mean();
    double calm = 1 + 2 * arrivals.aheadInBatch();
    double scv = station.hasMeans() ? station.service().scv() : 1;
    double bursty = (arrivals.dispersion() + scv) / (1 - station.load());
    return (peak < 1 ? Math.min(bursty, (calm + scv) / (1 - peak)) : bursty) / 2;
  }

  private static int terms(BmapQueue station, double memory) {
    int terms = Uniformization.FEWEST_TERMS;
    while (terms <= MOST_TERMS
        && TickCounts.shareBeyond(station.service(), station.clock(), terms)
                * FastMath.exp(-terms / memory)
            > Uniformization.TOLERANCE) {
      terms *= 2;
    }
    return terms;
  }

  private static double seriesWork(Arrivals arrivals, int terms) {
    double n = arrivals.phases();
    double products = 3 * Math.sqrt(terms) + 30 + arrivals.largestBatch();
    // A short row costs as much as one of 40 entries more.
    return (ITERATIONS + 8) * (2.0 * terms * (n * n + 40) + products * n * n * (n + 40));
  }
}
