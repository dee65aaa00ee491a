package org.qsweep.internal.models.bmap;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qsweep.distribution.Law;
import org.qsweep.model.Metric;
import org.qsweep.model.Result;

/** What the methods of the BMAP/G/1 model report. */
final class Metrics {
  /** The number in system at an arbitrary time. */
  static final String IN_SYSTEM = "in_system";

  /** The number that a departing job leaves behind. */
  static final String DEPARTURE_IN_SYSTEM = "departure_in_system";

  static final Metric IN_SYSTEM_MEAN =
      Metric.ratio("in_system_mean", "mean number in system at an arbitrary time");
  static final Metric DEPARTURE_MEAN =
      Metric.ratio("departure_in_system_mean", "mean number that a departing job leaves behind");
  static final Metric EMPTY =
      Metric.ratio("empty_probability", "share of the time with no job in system").within(0, 1);
  static final Metric WAIT_MEAN =
      Metric.ratio("wait_mean", "mean time from a job's arrival to the start of its service");

  private static final List<Metric> PERCENTILES =
      IntStream.of(50, 95, 99)
          .mapToObj(percent -> Metric.percentile(IN_SYSTEM, percent, "number in system"))
          .toList();

  static final Metric RESIDUAL =
      Metric.diagnostic("g_residual", "largest row sum of |G - (Y_0 + Y_1 G + Y_2 G^2 + ...)|");
  static final Metric ERROR =
      Metric.diagnostic("g_error", "estimate of the relative error of G, from the next correction");
  static final Metric ITERATIONS =
      Metric.diagnostic("g_iterations", "number of iterations needed to compute G");
  static final Metric MASS_ERROR =
      Metric.diagnostic(
          "mass_error", "how far the probabilities of all levels are from summing to 1");

  static final List<Metric> ALL =
      Stream.of(
              List.of(IN_SYSTEM_MEAN, DEPARTURE_MEAN, EMPTY, WAIT_MEAN),
              PERCENTILES,
              List.of(RESIDUAL, ERROR, ITERATIONS, MASS_ERROR))
          .flatMap(List::stream)
          .toList();

  private Metrics() {}

  /** Reports the mean wait, and the mean number in system that Little's law gives with it. */
  static void putWait(Result result, BmapQueue station, double wait) {
    putMean(result, station, WAIT_MEAN, wait);
    putMean(result, station, IN_SYSTEM_MEAN, station.load() + station.arrivalRate() * wait);
  }

  /** Reports a mean, unless it is infinite whatever was found. */
  static void putMean(Result result, BmapQueue station, Metric metric, double mean) {
    result.put(metric, station.hasMeans() ? mean : Double.NaN);
    if (!station.hasMeans()) {
      result.note(
          "the service time has infinite variance, so the mean wait and the mean numbers in system are infinite");
    }
  }

  /**
   * Reports the percentiles of the number in system, and says which ones a distribution does not
   * reach.
   */
  static void putPercentiles(Result result, Law distribution, String whyNot) {
    List<String> missed = new ArrayList<>();
    for (Metric metric : PERCENTILES) {
      double value = distribution.quantile(((Metric.Percentile) metric.source()).level());
      result.put(metric, value);
      if (!Double.isFinite(value)) {
        missed.add(metric.name());
      }
    }
    if (!missed.isEmpty()) {
      result.note("no " + String.join(" or ", missed) + ": " + whyNot);
    }
  }
}
