package org.qsweep.internal.engine.inspection;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.inference.OneWayAnova;
import org.qsweep.internal.foundation.sample.Sample;

/**
 * A rate of arrivals that depends on the time of day. {@link Trend} cannot see it, since each fifth
 * of a long log holds whole days.
 *
 * @param lowest the arrivals in the quietest hour of the day, averaged over the days
 * @param highest the same in the busiest hour
 */
public record DailyCurve(double lowest, double highest) {
  private static final int HOURS = 24;
  private static final int LEAST_HOURS = 30;
  private static final int MOST_HOURS = 1_000_000;
  private static final double FALSE_ALARMS = 0.001;

  /**
   * The curve, if the hours of the day differ by a tenth or more, and by more than the same hour
   * differs between days. The test is an analysis of variance on the roots of the hourly counts,
   * whose variance depends little on the rate.
   *
   * @param sample the gaps between arrivals, in their order
   * @param seconds in one unit of the gaps
   */
  public static Optional<DailyCurve> of(Sample sample, double seconds) {
    double[] gaps = sample.times();
    double span = sample.mean(0, gaps.length) * gaps.length * seconds / 3600;
    if (span < LEAST_HOURS || span > MOST_HOURS || gaps.length < 2 * HOURS) {
      return Optional.empty();
    }
    int hours = (int) span;
    double[] counts = new double[hours + 1];
    double now = 0;
    for (double gap : gaps) {
      now += gap;
      counts[Math.min(hours, (int) (now * seconds / 3600))]++;
    }
    List<double[]> byHour =
        IntStream.range(0, Math.min(HOURS, hours - HOURS))
            .mapToObj(
                hour ->
                    IntStream.iterate(hour, h -> h < hours, h -> h + HOURS)
                        .mapToDouble(h -> counts[h])
                        .toArray())
            .toList();
    DoubleSummaryStatistics rates =
        byHour.stream()
            .mapToDouble(days -> DoubleStream.of(days).average().orElseThrow())
            .summaryStatistics();
    List<double[]> roots =
        byHour.stream().map(days -> DoubleStream.of(days).map(Math::sqrt).toArray()).toList();
    return rates.getMax() > 1.1 * rates.getMin() && differ(roots)
        ? Optional.of(new DailyCurve(rates.getMin(), rates.getMax()))
        : Optional.empty();
  }

  /** Whether the means of some groups differ by more than the noise within them explains. */
  static boolean differ(List<double[]> groups) {
    OneWayAnova anova = new OneWayAnova();
    // With no noise within the groups, rounding may leave the ratio below 0.
    double ratio = anova.anovaFValue(groups);
    return !(ratio >= 0 && ratio < 1e9) || anova.anovaPValue(groups) < FALSE_ALARMS;
  }
}
