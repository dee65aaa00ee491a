package org.qsweep.internal.theory.stages;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qsweep.distribution.Distribution;
import org.qsweep.internal.engine.measure.Comparison;
import org.qsweep.internal.engine.measure.Recorder;
import org.qsweep.internal.foundation.cache.BoundedCache;
import org.qsweep.model.Replication;
import org.qsweep.model.Streams;
import org.qsweep.testing.Agreement;

class VariatesTest {
  private static double[] exponentials(int count) {
    return new SplittableRandom(1).doubles(count, -36, 3.58).map(Math::exp).toArray();
  }

  private static double[] converted(Distribution distribution, double[] exponentials) {
    double[] block = exponentials.clone();
    new Inversion(distribution).convert(block, block.length);
    return block;
  }

  /** The survival function is good to about 1e-14, which limits the least variates. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "gamma, mean: 1, scv: 2",
        "gamma, mean: 1e-40, scv: 15",
        "erlang, mean: 3, k: 400",
        "lognormal, mean: 1e40, scv: 2",
        "lognormal, mean: 1, scv: 1e6",
        "lognormal, mean: 1, scv: 1e-6",
        "weibull, mean: 1, scv: 1000",
        "hyperexponential, mean: 1, scv: 2",
        "hyperexponential, mean: 1, scv: 1e4",
        "shifted-exponential, mean: 1, scv: 0.2",
        "uniform, low: 0, high: 3",
        "triangular, low: 1, mode: 1.5, high: 4",
        "normal, mean: 1, scv: 0.5",
        "pareto, mean: 1, shape: 1.1",
        "phase-type, alpha: [0.9, 0.1], t: [[-50, 1], [0, -0.1]]"
      })
  void aVariateLiesWithinTheToleranceOfItsQuantile(String keys) {
    Distribution distribution = Distribution.parse("{type: " + keys + "}");
    assertThat(Inversion.suits(distribution)).isTrue();
    double[] e = exponentials(20_000);
    double[] x = converted(distribution, e);
    for (int i = 0; i < e.length; i++) {
      double survival = Math.exp(-e[i]);
      assertThat(survival)
          .as("at %s", e[i])
          .isBetween(
              distribution.survival(x[i] * (1 + Inversion.TOLERANCE)) * (1 - 1e-14),
              distribution.survival(x[i] * (1 - Inversion.TOLERANCE)) * (1 + 1e-14));
    }
  }

  /**
   * A Weibull distribution with an scv of 5 is that of half the square of an exponential variate.
   */
  @Test
  void agreesWithAClosedForm() {
    double[] e = DoubleStream.of(exponentials(20_000)).filter(x -> x > 1e-6).toArray();
    double[] x = converted(Distribution.parse("{type: weibull, mean: 1, scv: 5}"), e);
    for (int i = 0; i < e.length; i++) {
      assertThat(x[i] / (e[i] * e[i] / 2))
          .isBetween(1 - Inversion.TOLERANCE, 1 + Inversion.TOLERANCE);
    }
  }

  @Test
  void whatWasConvertedBeforeLeavesNoTrace() {
    Distribution distribution = Distribution.parse("{type: triangular, low: 0, mode: 1, high: 3}");
    double[] e = new SplittableRandom(2).doubles(50_000, 0, 3).toArray();
    double[] together = converted(distribution, e);
    for (int i = 0; i < e.length; i += 250) {
      assertThat(converted(distribution, new double[] {e[i]})).containsExactly(together[i]);
    }
  }

  private static List<double[]> draw(List<Distribution> distributions, int blocks) {
    List<Replication<Distribution>> replications =
        distributions.stream()
            .map(
                distribution ->
                    new Replication<>(
                        distribution, 0, 1, new Streams(3), new Recorder("", Comparison.NONE)))
            .toList();
    Lanes<Distribution> lanes =
        new Lanes<>(StageLoops.fastest(), replications, new BoundedCache<>(10), distribution -> 1);
    Variates variates = new Variates(lanes, lanes.each(distribution -> distribution), 1);
    double[] block = lanes.newBlock();
    List<double[]> drawn =
        distributions.stream().map(distribution -> new double[blocks * Lanes.BLOCK]).toList();
    for (int b = 0; b < blocks; b++) {
      for (int lane = 0; b < 2 && lane < distributions.size(); lane++) {
        variates.seed(lane, new Streams(lane).child(b), 0);
      }
      variates.fill(0, block, Lanes.BLOCK);
      for (int at = 0; at < Lanes.BLOCK * distributions.size(); at++) {
        int lane = at % distributions.size();
        drawn.get(lane)[b * Lanes.BLOCK + at / distributions.size()] =
            variates.in(block).get(at / distributions.size(), lane);
      }
    }
    return drawn;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "exponential, mean: 4",
        "lognormal, mean: 2, scv: 3",
        "gamma, mean: 1, scv: 40",
        "empirical, values: [1, 2, 2, 7]"
      })
  void aLaneKeepsItsDistributionBesideAnother(String keys) {
    List<Distribution> distributions =
        List.of(Distribution.parse("{type: " + keys + "}"), Distribution.gamma(3, 0.5));
    List<double[]> drawn = draw(distributions, 1500);
    for (int lane = 0; lane < 2; lane++) {
      for (double p : new double[] {0.2, 0.7, 0.999}) {
        double x = distributions.get(lane).quantile(p);
        long below = DoubleStream.of(drawn.get(lane)).filter(each -> each < x).count();
        double share = distributions.get(lane).cdf(x * (1 - 1e-12));
        if (share > 0) {
          Agreement.assertRate("below " + x, below, drawn.get(lane).length, share);
        }
      }
    }
  }

  @Test
  void aReplayGoesOnFromTheWarmUp() {
    Distribution trace =
        Distribution.parse("{type: empirical, values: [1, 2, 3, 4, 5, 6, 7], replay: true}");
    double[] drawn = draw(List.of(trace), 3).get(0);
    for (int i = 1; i < drawn.length; i++) {
      assertThat(drawn[i]).isEqualTo(drawn[i - 1] % 7 + 1);
    }
  }
}
