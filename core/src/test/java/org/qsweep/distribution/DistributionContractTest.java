package org.qsweep.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.qsweep.testing.Agreement.assertClose;
import static org.qsweep.testing.Agreement.assertRate;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.qsweep.input.InputException;
import org.qsweep.internal.foundation.numeric.Quadrature;
import org.qsweep.model.Streams;
import org.qsweep.testing.Datasets;

/** What every distribution must do, against the values of datasets/distributions.csv. */
class DistributionContractTest {
  private static final int SAMPLES = 100_000;

  /**
   * Each row is the distribution, then its mean, variance, third moment, x, survival and excess.
   */
  static Stream<Arguments> references() {
    return Datasets.text("distributions.csv")
        .lines()
        .skip(1)
        .map(line -> line.substring(1).split("\","))
        .map(
            parts ->
                Arguments.of(
                    parts[0],
                    Stream.of(parts[1].split(",")).mapToDouble(Double::parseDouble).toArray()));
  }

  static Stream<String> distributions() {
    return references().map(row -> (String) row.get()[0]).distinct();
  }

  private static void assertRelative(String what, double found, double truth, double tolerance) {
    assertThat(found).as(what).isBetween(truth * (1 - tolerance), truth * (1 + tolerance));
  }

  @ParameterizedTest
  @MethodSource("references")
  void matchesTheReference(String yaml, double[] row) {
    Distribution distribution = Distribution.parse(yaml);
    assertRelative("mean", distribution.mean(), row[0], 1e-13);
    assertRelative("variance", distribution.variance(), row[1], 1e-8);
    assertRelative("second moment", distribution.moment(2), row[1] + row[0] * row[0], 1e-11);
    assertRelative("third moment", distribution.moment(3), row[2], 1e-11);
    assertRelative("survival", distribution.survival(row[3]), row[4], 1e-8);
    assertRelative("excess", distribution.excess(row[3]), row[5], 1e-8);
    assertClose("cdf", distribution.cdf(row[3]), 1 - row[4], 1e-8);
  }

  @ParameterizedTest
  @MethodSource("distributions")
  void survivalIntegratesToTheMoments(String yaml) {
    Distribution distribution = Distribution.parse(yaml);
    double mean = distribution.mean();
    assertThat(distribution.breakpoints()).isSorted();
    assertRelative(
        "mean",
        Quadrature.toInfinity(distribution::survival, 0, mean, distribution.breakpoints()),
        mean,
        1e-8);
    assertRelative(
        "second moment",
        Quadrature.toInfinity(
            x -> 2 * x * distribution.survival(x), 0, mean, distribution.breakpoints()),
        distribution.moment(2),
        1e-8);
    assertRelative("excess at 0", distribution.excess(0), mean, 1e-13);
    assertThat(distribution.survival(-1)).isOne();
    assertThat(distribution.survival(Double.POSITIVE_INFINITY)).isZero();
    assertThat(distribution.excess(1e200)).isBetween(0.0, mean * 1e-3);
    assertThat(distribution.isExponential()).isEqualTo(yaml.startsWith("{type: exponential"));
  }

  /**
   * The count below each quantile is binomial; no moment is needed, so heavy tails are tested too.
   */
  @ParameterizedTest
  @MethodSource("distributions")
  void quantilesInvertTheDistributionAndSplitItsSamples(String yaml) {
    Distribution distribution = Distribution.parse(yaml);
    double[] samples =
        DoubleStream.generate(distribution.sampler(new Streams(yaml.hashCode()).stream(0)))
            .limit(SAMPLES)
            .toArray();
    assertThat(DoubleStream.of(samples).allMatch(x -> x >= 0 && Double.isFinite(x))).isTrue();
    for (double p : new double[] {0.01, 0.3, 0.5, 0.9, 0.99, 0.9999}) {
      double x = distribution.quantile(p);
      assertThat(distribution.cdf(x * (1 + 1e-9))).isGreaterThanOrEqualTo(p - 1e-12);
      if (x > 1e-300) {
        assertThat(distribution.cdf(x * (1 - 1e-9))).isLessThanOrEqualTo(p + 1e-12);
      }
      long below = DoubleStream.of(samples).filter(sample -> sample <= x).count();
      if (distribution.cdf(x) == 1) {
        assertThat(below).isEqualTo(SAMPLES);
      } else {
        assertRate("below the quantile " + p, below, SAMPLES, distribution.cdf(x));
      }
    }
  }

  @Property(tries = 200, seed = "1")
  void aDistributionHasTheMomentsThatItWasGiven(
      @ForAll @IntRange(max = 3) int type,
      @ForAll @DoubleRange(min = -40, max = 40) double logMean,
      @ForAll @DoubleRange(min = -5.99, max = 5.99) double logScv) {
    double mean = Math.pow(10, logMean);
    double scv = Math.pow(10, logScv);
    Distribution distribution =
        Distribution.parse(
            "{type: %s, mean: %s, scv: %s}"
                .formatted(
                    List.of("gamma", "lognormal", "weibull", "two-moment").get(type), mean, scv));
    assertRelative("mean", distribution.mean(), mean, 1e-13);
    assertRelative("scv", distribution.scv(), scv, 1e-8);
    assertRelative("survival", distribution.survival(distribution.quantile(1 - 1e-5)), 1e-5, 1e-6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      3 | must be a distribution
      {type: cauchy, mean: 1}                                        | cauchy
          {type: normal, mean: 1}                                        | or give cv or sd
          {type: gamma, mean: 1, cv: 1, scv: 1}                          | only one of
          {type: gamma, mean: 1, sd: 1e-9}                               | times the mean
          {type: hyperexponential, mean: 4, sd: 2}                       | not 0.25
          {type: triangular, low: 1, mode: 4, high: 3}                   | from low to high
          {type: empirical, values: [1, 2], unit: ms}                    | for a file
      {type: exponential} | give mean or rate
      {type: exponential, mean: 1, rate: 1} | not both
      {type: exponential, mean: 0} | above 0
      {type: exponential, mean: 1, scv: 2} | scv
      {type: erlang, mean: 1, k: 1.5} | whole number
      {type: hyperexponential, mean: 1, scv: 0.5} | 1 or more
      {type: shifted-exponential, mean: 1, scv: 2} | 1 or less
      {type: uniform, low: 2, high: 1} | below low
      {type: pareto, mean: 1, shape: 1} | above 1
      {type: phase-type, alpha: [0.5, 0.4], t: [[-1, 0], [0, -1]]} | sum to 1
      {type: phase-type, alpha: [1, 0], t: [[-1, 1], [1, -1]]} | would never end
      {type: phase-type, alpha: [1, 0], t: [[-1, 2], [0, -1]]} | must not sum above 0
      {type: empirical, values: [0, 0]} | no time above 0
      {type: empirical, values: [1, -1]} | a time from 0
      """)
  void refusesWhatIsNoDistribution(String yaml, String cause) {
    assertThatThrownBy(() -> Distribution.parse(yaml))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }
}
