package org.qsweep.internal.engine.inspection;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qsweep.distribution.Distribution;
import org.qsweep.internal.foundation.sample.Sample;
import org.qsweep.internal.foundation.sample.SortedTimes;
import org.qsweep.model.Streams;

class InspectionTest {
  private static DoubleSupplier draws(String distribution) {
    return Distribution.parse("{type: " + distribution + "}")
        .sampler(new Streams(distribution.hashCode()).stream(0));
  }

  private static DistributionFit best(String distribution) {
    return DistributionFit.all(
            new Sample(DoubleStream.generate(draws(distribution)).limit(50_000).toArray()).ranked())
        .get(0);
  }

  /**
   * Each distribution is over 0.02 from the nearest other, which is nine standard errors of a cdf.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "exponential, mean: 3",
        "deterministic, mean: 0.1",
        "gamma, mean: 2, scv: 3",
        "lognormal, mean: 2, scv: 0.7",
        "weibull, mean: 2, scv: 0.25",
        "hyperexponential, mean: 1, scv: 4",
        "shifted-exponential, mean: 1, scv: 0.3",
        "uniform, low: 0, high: 4",
        "triangular, low: 1, mode: 5, high: 5.5",
        "pareto, mean: 1, shape: 2.5",
        "normal, mean: 1, sd: 1"
      })
  void findsTheFamilyOfASample(String distribution) {
    DistributionFit fit = best(distribution);
    assertThat(fit.yaml())
        .startsWith("{type: " + distribution.substring(0, distribution.indexOf(',')));
    assertThat(fit.isPoorFor(50_000)).isFalse();
  }

  @Test
  void noDistributionFitsTwoPeaks() {
    assertThat(best("empirical, values: [1, 1.1, 9, 9.1]").isPoorFor(50_000)).isTrue();
  }

  /** Its cdf is close to the exponential one, but one time in 500 is very long. */
  @Test
  void theBestFitHasTheSamplesSpread() {
    DoubleSupplier draw = draws("exponential, mean: 1");
    SortedTimes times =
        new Sample(
                IntStream.range(0, 20_000)
                    .mapToDouble(i -> i % 500 == 0 ? 50 : draw.getAsDouble())
                    .toArray())
            .ranked();
    assertThat(times.variance() / times.mean() / times.mean()).isBetween(4.5, 5.5);
    assertThat(Distribution.parse(DistributionFit.all(times).get(0).yaml()).scv())
        .isBetween(4.5, 5.5);
  }

  /** Poisson arrivals from 7:00 on, at a rate an hour that depends on the hour of the day. */
  private static Sample arrivals(DoubleSupplier draw, int hours, IntToDoubleFunction rate) {
    DoubleStream.Builder gaps = DoubleStream.builder();
    double last = 7;
    for (int hour = 7; hour < 7 + hours; hour++) {
      double perHour = rate.applyAsDouble(hour % 24);
      for (double at = hour + draw.getAsDouble() / perHour;
          at < hour + 1;
          at += draw.getAsDouble() / perHour) {
        gaps.add(3600 * (at - last));
        last = at;
      }
    }
    return new Sample(gaps.build().toArray());
  }

  /** At 0.001 each, five or more false alarms in 200 have a chance of 2e-6. */
  @Test
  void aDailyCurveIsFoundAndNotImagined() {
    DoubleSupplier draw = draws("exponential, mean: 1");
    IntToDoubleFunction calls = hour -> hour < 7 ? 0 : 70 - 50 * Math.cos((hour - 7) * Math.PI / 8);
    DailyCurve week = DailyCurve.of(arrivals(draw, 168, calls), 1).orElseThrow();
    assertThat(week.lowest()).isLessThan(1);
    assertThat(week.highest()).isBetween(100.0, 140.0);
    assertThat(DailyCurve.of(arrivals(draw, 41, calls), 1)).isPresent();
    assertThat(
            IntStream.range(0, 200)
                .filter(i -> DailyCurve.of(arrivals(draw, 168, hour -> 10), 1).isPresent())
                .count())
        .isLessThan(5);
  }

  /** At 0.001 each, four or more false alarms in 200 have a chance of 6e-5. */
  @Test
  void aDriftIsFoundAndNotImagined() {
    DoubleSupplier gaps = draws("exponential, mean: 1");
    assertThat(
            IntStream.range(0, 200)
                .filter(
                    i ->
                        Trend.of(new Sample(DoubleStream.generate(gaps).limit(600).toArray()))
                            .orElseThrow()
                            .isClear())
                .count())
        .isLessThan(4);
    double[] slowing =
        IntStream.range(0, 6000).mapToDouble(i -> gaps.getAsDouble() * (1 + i / 6000.0)).toArray();
    assertThat(Trend.of(new Sample(slowing)).orElseThrow().isClear()).isTrue();
  }
}
