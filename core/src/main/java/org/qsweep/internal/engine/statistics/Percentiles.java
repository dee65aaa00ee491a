package org.qsweep.internal.engine.statistics;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.FastMath;

/**
 * The percentiles of one quantity, read from the pooled sketch. An interval is that of the
 * distribution function at the estimate, carried back through the sketch (Woodruff, "Confidence
 * intervals for medians and other position measures").
 *
 * <p>A replication's distribution function is known at its own percentiles only. Between them it is
 * taken as a straight line against the pooled one, both as log-odds.
 *
 * @param levels ascending
 * @param own by level, each replication's percentile
 * @param jobs of all replications together
 */
public record Percentiles(Sketch pooled, double[] levels, double[][] own, double jobs) {
  /** Up to this relative error, the probability beyond a percentile is nearly normal. */
  private static final double NEARLY_NORMAL = 0.05;

  /**
   * The estimate at one of the levels. Its standard error is that of the replications' own.
   *
   * @param unseen the share of all jobs that long times, which the run may not have met, hold up
   */
  public Interval estimate(int k, double unseen) {
    // A replication's percentile is infinite if it lies beyond what its sketch holds.
    if (DoubleStream.of(own[k]).anyMatch(Double::isInfinite)) {
      return Interval.around(Double.NaN, own[k]);
    }
    double p = levels[k];
    double value = pooled.quantile(p);
    Interval sectioned = Interval.around(value, own[k]);
    if (Double.isNaN(sectioned.halfWidth())) {
      return sectioned;
    }
    int n = own[k].length;
    double[] centres = DoubleStream.of(levels).map(pooled::quantile).toArray();
    double[] shares = new double[n];
    Arrays.setAll(shares, r -> probability(ownOdds(k, knots(r, centres))));
    double error = Interval.around(p, shares).standardError();
    if (pooled.mass(value) > 0) {
      // Replications that agree on an atom show no spread, though its edge may be near.
      error = Math.max(error, Math.sqrt(p * (1 - p) / jobs));
    }
    double reach = CriticalValues.student(0.975, n - 1) * error / (p * (1 - p));
    double from = probability(odds(p) - reach);
    double to = Math.min(1, probability(odds(p) + reach) + unseen);
    double below = Math.max(0, value - pooled.quantile(from, -1));
    double above = Math.max(0, pooled.quantile(to, 1) - value);
    // A run with few excursions beyond the percentile has too short a tail, and too small a spread.
    double excess = error / (1 - p) - NEARLY_NORMAL;
    if (excess > 0) {
      double noise = Math.max(value - pooled.quantile(from), pooled.quantile(to) - value);
      above = Math.max(above, noise) + 2 * excess * noise;
    }
    return new Interval(value, sectioned.standardError(), below, above, n, "");
  }

  /** The pooled log-odds at each of a replication's percentiles; at an atom, in its middle. */
  private double[] knots(int replication, double[] centres) {
    double[] knots = new double[levels.length];
    for (int j = 0; j < knots.length; j++) {
      double x = own[j][replication];
      double level =
          x == centres[j] ? levels[j] : Double.isFinite(x) ? pooled.cdf(x) - pooled.mass(x) / 2 : 1;
      knots[j] = odds(Math.max(0.25 / jobs, Math.min(1 - 0.25 / jobs, level)));
    }
    return knots;
  }

  /** A replication's own log-odds at the pooled percentile k. */
  private double ownOdds(int k, double[] knots) {
    double at = odds(levels[k]);
    int step = knots[k] < at ? 1 : -1;
    int near = k;
    while (isLevel(near + step) && step * (at - knots[near + step]) > 0) {
      near += step;
    }
    int other = isLevel(near + step) ? near + step : near - step;
    double run = isLevel(other) ? (knots[other] - knots[near]) * (other - near) : 0;
    double slope = run > 0 ? Math.abs(odds(levels[other]) - odds(levels[near])) / run : 1;
    return odds(levels[near]) + slope * (at - knots[near]);
  }

  private boolean isLevel(int index) {
    return index >= 0 && index < levels.length;
  }

  private static double odds(double p) {
    return FastMath.log(p / (1 - p));
  }

  private static double probability(double odds) {
    return 1 / (1 + FastMath.exp(-odds));
  }
}
