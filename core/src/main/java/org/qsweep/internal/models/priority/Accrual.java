package org.qsweep.internal.models.priority;

import org.qsweep.model.Result;

/**
 * How interruptions accrue to a low job. Given its own service T, each moment of the interruption
 * time and of a count is T times the rate here: exactly if high arrivals are Poisson, and otherwise
 * as T grows. The rate of the mean time is {@link PreemptiveServer#stretch}.
 */
record Accrual(double timeVariance, double count, double countVariance, double covariance) {
  /**
   * Counts the interrupting jobs, in the notation of {@link ServiceSum}. For each unit of service
   * the count has the mean n = 1 / (τ(1 − ρ)) and the variance n (c_a² + ρ² c_s²) / (1 − ρ)². Its
   * covariance with the interruption time is ρ (c_a² + ρ c_s²) / (1 − ρ)³.
   */
  static Accrual ofServices(PreemptiveServer station) {
    JobClass high = station.high();
    double load = high.load();
    double free = 1 - load;
    double count = 1 / (high.arrival().mean() * free);
    double arrivalScv = high.arrival().scv();
    double serviceScv = high.service().scv();
    return new Accrual(
        station.stretchVariance(),
        count,
        count * (arrivalScv + load * load * serviceScv) / (free * free),
        load * (arrivalScv + load * serviceScv) / (free * free * free));
  }

  /**
   * Counts the busy periods, as {@link #ofCycles} does, where the high class is M/G/1. The idle
   * periods are then exponential, and a busy period has the scv (c_s² + ρ) / (1 − ρ).
   */
  static Accrual ofPoissonBusyPeriods(PreemptiveServer station) {
    JobClass high = station.high();
    double idle = high.arrival().mean();
    double busy = station.stretch() * idle;
    double busyScv = (high.service().scv() + high.load()) / (1 - high.load());
    return new Accrual(busy * busy * (1 + busyScv) / idle, 1 / idle, 1 / idle, station.stretch());
  }

  /**
   * Counts the busy periods, from observed cycles of a busy period π and the idle period ψ after
   * it. For each unit of service the count has the mean 1 / E[ψ] and the variance Var ψ / E[ψ]³.
   * See {@link BusyPeriodSum} for the interruption time.
   *
   * @param cycles pairs of π − ψρ/(1 − ρ) and ψ. Taking the variance of this difference directly
   *     avoids the cancellation among the three terms into which Zadorozhnyi expands it
   */
  static Accrual ofCycles(PairMoments cycles) {
    double[] moments = cycles.moments();
    double idle = cycles.secondMean();
    return new Accrual(
        PairMoments.firstVariance(moments) / idle,
        1 / idle,
        PairMoments.secondVariance(moments) / (idle * idle) / idle,
        -PairMoments.covariance(moments) / (idle * idle));
  }

  /** The variance of the interruption time over all low jobs, whose own services vary too. */
  static double timeVariance(PreemptiveServer station, double rate) {
    return overJobs(station, rate, station.stretch(), station.stretch());
  }

  /** Reports the count's moments over all low jobs. */
  void putCount(Result result, PreemptiveServer station, Metrics.Count metrics) {
    double variance = overJobs(station, countVariance, count, count);
    result.put(metrics.mean(), count * station.low().service().mean());
    result.put(metrics.variance(), variance);
    result.put(
        metrics.correlation(),
        PairMoments.correlation(
            overJobs(station, covariance, count, station.stretch()),
            timeVariance(station, timeVariance),
            variance));
  }

  /** The law of total covariance, for two amounts whose means are proportional to the service. */
  private static double overJobs(
      PreemptiveServer station, double rate, double first, double second) {
    ScaledTimes service = station.low().service();
    return rate * service.mean() + first * service.variance() * second;
  }
}
