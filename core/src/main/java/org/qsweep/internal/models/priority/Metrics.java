package org.qsweep.internal.models.priority;

import java.util.List;
import org.qsweep.model.Metric;
import org.qsweep.model.Result;

/** What the methods of the priority model report. All of it is about low-priority jobs. */
final class Metrics {
  /** The time for which a low job is preempted. */
  static final String TIME = "interruption_time";

  static final Metric SOJOURN_MEAN =
      Metric.nonNegative("low_sojourn_mean", "mean time from a low job's arrival to its departure");
  static final Metric WAIT_MEAN =
      Metric.nonNegative(
          "low_wait_mean", "mean time from its arrival until its service first starts");
  static final Metric TIME_MEAN =
      Metric.nonNegative(
          "interruption_time_mean", "mean time for which it is preempted after that");
  static final Metric TIME_VARIANCE =
      Metric.ofMoments(
              "interruption_time_variance", "variance of that time", PairMoments::firstVariance)
          .within(0, Double.POSITIVE_INFINITY);

  /** Zadorozhnyi's γ: each busy period of the high class is one interruption. */
  static final Count INTERRUPTIONS =
      Count.named("interruption_count", "times that a low job is preempted");

  /** Zadorozhnyi's ν: the high jobs that are served during a low job's interruptions. */
  static final Count INTERRUPTING_JOBS =
      Count.named("interrupting_jobs", "high jobs served while a low job is preempted");

  static final List<Metric> ALL =
      List.of(
          SOJOURN_MEAN,
          WAIT_MEAN,
          TIME_MEAN,
          TIME_VARIANCE,
          INTERRUPTIONS.mean(),
          INTERRUPTIONS.variance(),
          INTERRUPTIONS.correlation(),
          INTERRUPTING_JOBS.mean(),
          INTERRUPTING_JOBS.variance(),
          INTERRUPTING_JOBS.correlation(),
          Metric.percentile(TIME, 50, "interruption time"),
          Metric.percentile(TIME, 95, "interruption time"),
          Metric.percentile(TIME, 99, "interruption time"));

  static final List<Metric> INTERRUPTION_MEANS =
      List.of(TIME_MEAN, INTERRUPTIONS.mean(), INTERRUPTING_JOBS.mean());

  static final List<Metric> INTERRUPTION_SPREADS =
      List.of(
          TIME_VARIANCE,
          INTERRUPTIONS.variance(),
          INTERRUPTIONS.correlation(),
          INTERRUPTING_JOBS.variance(),
          INTERRUPTING_JOBS.correlation());

  private Metrics() {}

  /** The metrics of one way to count interruptions. */
  record Count(Metric mean, Metric variance, Metric correlation) {
    static Count named(String name, String what) {
      return new Count(
          Metric.nonNegative(name + "_mean", "mean number of " + what),
          Metric.ofMoments(
                  name + "_variance", "variance of that number", PairMoments::secondVariance)
              .within(0, Double.POSITIVE_INFINITY),
          Metric.ofMoments(
                  name + "_correlation",
                  "correlation of that number with the interruption time",
                  PairMoments::correlation)
              .within(-1, 1));
    }

    /** Reports observed pairs of interruption time and count. */
    void put(Result result, PairMoments observed) {
      result.put(mean, observed.secondMean());
      result.putMoments(variance, observed.moments());
      result.putMoments(correlation, observed.moments());
    }
  }

  /** Reports the interruption time that a variance for each unit of service implies. */
  static void putTime(Result result, PreemptiveServer station, double stretchVariance) {
    result.put(TIME_MEAN, station.stretch() * station.low().service().mean());
    result.put(TIME_VARIANCE, Accrual.timeVariance(station, stretchVariance));
  }
}
