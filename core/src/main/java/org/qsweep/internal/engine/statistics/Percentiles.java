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
    return interval(p, error(k), sectioned.standardError(), unseen);
  }

  /**
   * The estimate at a level at which the replications have no percentiles of their own. Dependence
   * between jobs inflates the variance of the distribution function by a factor that changes slowly
   * with the level, so that of the neighbouring levels is used. Beyond the highest, it grows as the
   * excursions get longer.
   *
   * @param relaxation the factor to assume if no level that is known lies above 0
   */
  public Interval estimateAt(double p, double unseen, double relaxation) {
    int n = own[0].length;
    int above = (int) DoubleStream.of(levels).filter(level -> level < p).count();
    int low = Math.max(0, above - 1);
    int high = Math.min(levels.length - 1, above);
    double value = pooled.quantile(p);
    // A count's last bucket may stand for all that lies beyond.
    boolean cutOff =
        DoubleStream.of(own[high]).anyMatch(Double::isInfinite)
            || (above > high && pooled.isDiscrete() && pooled.cdf(value) >= 1);
    if (cutOff || jobs * Math.min(p, 1 - p) < 1 || Double.isNaN(value)) {
      return Interval.around(Double.NaN, own[high]);
    } else if (n < 2
        || DoubleStream.concat(DoubleStream.of(own[low]), DoubleStream.of(own[high]))
            .anyMatch(Double::isNaN)) {
      return new Interval(value, Double.NaN, Double.NaN, Double.NaN, n, "");
    }
    double inflation = Math.max(1, Math.max(inflation(low), inflation(high)));
    if (above > high && value > 0) {
      double last = excursion(levels[high]);
      inflation =
          last > 0 ? inflation * Math.max(1, excursion(p) / last) : Math.max(inflation, relaxation);
    }
    double error = Math.sqrt(inflation * p * (1 - p) / jobs);
    double reach = error / (p * (1 - p));
    double spread =
        pooled.quantile(probability(odds(p) + reach))
            - pooled.quantile(probability(odds(p) - reach));
    return interval(p, error, spread / 2, unseen);
  }

  /** The variance of the distribution function at a level, over that from independent jobs. */
  private double inflation(int k) {
    double error = error(k);
    return error * error * jobs / (levels[k] * (1 - levels[k]));
  }

  /** The distance over which the tail falls by a factor of 4, up to a level. */
  private double excursion(double p) {
    return pooled.quantile(p) - pooled.quantile(Math.max(p / 2, 1 - 4 * (1 - p)));
  }

  /** The standard error of the pooled distribution function at one of the levels. */
  private double error(int k) {
    double p = levels[k];
    double[] centres = DoubleStream.of(levels).map(pooled::quantile).toArray();
    double[] shares = new double[own[k].length];
    Arrays.setAll(shares, r -> probability(ownOdds(k, knots(r, centres))));
    double error = Interval.around(p, shares).standardError();
    // Replications that agree on an atom show no spread, though its edge may be near.
    return pooled.mass(centres[k]) > 0 ? Math.max(error, Math.sqrt(p * (1 - p) / jobs)) : error;
  }

  /** Carries the error of the distribution function at a level back to the percentile. */
  private Interval interval(double p, double error, double standardError, double unseen) {
    int n = own[0].length;
    double value = pooled.quantile(p);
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
    return new Interval(value, standardError, below, above, n, "");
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
