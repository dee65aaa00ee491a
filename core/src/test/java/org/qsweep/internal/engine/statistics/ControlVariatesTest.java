package org.qsweep.internal.engine.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qsweep.testing.Agreement;

class ControlVariatesTest {
  private static final double[] JOBS = DoubleStream.generate(() -> 1e6).limit(16).toArray();

  private record Both(Interval plain, Interval controlled) {}

  /** Each batch is a mean, then its controls. */
  private static Both estimate(List<double[][]> replications) {
    List<double[]> rows = new ArrayList<>();
    List<double[]> means = new ArrayList<>();
    List<double[]> products = new ArrayList<>();
    for (double[][] batches : replications) {
      double[][] own = Stream.of(batches).map(b -> Arrays.copyOf(b, 1)).toArray(double[][]::new);
      double[][] controls =
          Stream.of(batches).map(b -> Arrays.copyOfRange(b, 1, b.length)).toArray(double[][]::new);
      rows.add(ControlVariates.summarise(JOBS, controls));
      products.add(ControlVariates.products(JOBS, controls, own));
      means.add(new double[] {Stream.of(own).mapToDouble(b -> b[0]).average().orElseThrow()});
    }
    Interval plain = Interval.ofMean(means.stream().mapToDouble(mean -> mean[0]).toArray());
    return new Both(
        plain, new ControlVariates(rows).estimate(plain, means, products, mean -> mean[0]));
  }

  private static List<double[][]> draw(int replications, Supplier<double[]> batch) {
    return Stream.generate(() -> Stream.generate(batch).limit(JOBS.length).toArray(double[][]::new))
        .limit(replications)
        .toList();
  }

  /** With a strong fit the shrinking is below 1e-6 of the correction. */
  @Test
  void eachReplicationIsCorrectedByTheRegressionOnTheOthers() {
    Random random = new Random(1);
    List<double[][]> replications =
        draw(
            4,
            () -> {
              double a = random.nextGaussian();
              double b = a + random.nextGaussian();
              return new double[] {7 + 3 * a - b + 1e-3 * random.nextGaussian(), a, b};
            });
    double sum = 0;
    for (double[][] own : replications) {
      List<double[]> rest = new ArrayList<>();
      replications.stream()
          .filter(other -> other != own)
          .forEach(
              other -> {
                double[] mean = mean(other);
                Stream.of(other)
                    .forEach(
                        b ->
                            rest.add(
                                new double[] {b[0] - mean[0], b[1] - mean[1], b[2] - mean[2]}));
              });
      OLSMultipleLinearRegression fit = new OLSMultipleLinearRegression();
      fit.newSampleData(rest.stream().flatMapToDouble(DoubleStream::of).toArray(), rest.size(), 2);
      double[] slopes = fit.estimateRegressionParameters();
      sum += mean(own)[0] - slopes[1] * mean(own)[1] - slopes[2] * mean(own)[2];
    }
    assertThat(estimate(replications).controlled().value()).isCloseTo(sum / 4, within(1e-6));
  }

  private static double[] mean(double[][] batches) {
    return IntStream.range(0, 3)
        .mapToDouble(i -> Stream.of(batches).mapToDouble(b -> b[i]).average().orElseThrow())
        .toArray();
  }

  /**
   * One control explains this much of a variance of 1; the rest are noise, a copy and a constant.
   */
  @ParameterizedTest
  @CsvSource({"0, 16, 1.05", "0, 3, 1.15", "0.2, 4, 1.05", "0.99, 16, 0.0125", "0.99, 4, 0.015"})
  void intervalsCoverAndControlsDoLittleHarm(double explained, int replications, double mostError) {
    Random random = new Random(2);
    int copies = 1500;
    double plain = 0;
    double controlled = 0;
    int covered = 0;
    for (int copy = 0; copy < copies; copy++) {
      Both found =
          estimate(
              draw(
                  replications,
                  () -> {
                    double[] batch = DoubleStream.generate(random::nextGaussian).limit(9).toArray();
                    batch[0] =
                        5 + Math.sqrt(1 - explained) * batch[0] + Math.sqrt(explained) * batch[1];
                    batch[2] = 0.3 * batch[1];
                    batch[3] = 0;
                    return batch;
                  }));
      plain += Math.pow(found.plain().value() - 5, 2);
      controlled += Math.pow(found.controlled().value() - 5, 2);
      covered += found.controlled().low() <= 5 && 5 <= found.controlled().high() ? 1 : 0;
    }
    Agreement.assertRate("covered", covered, copies, 0.95);
    assertThat(controlled / plain).isLessThan(mostError);
  }

  /** The control owes its mean of 0 to a rare long time, which the run has not met. */
  @Test
  void aControlThatLiesFarFromZeroIsNotUsed() {
    Random random = new Random(4);
    Both found =
        estimate(
            draw(
                16,
                () -> {
                  double noise = random.nextGaussian();
                  return new double[] {9 + noise, noise - 1};
                }));
    assertThat(found.controlled()).isEqualTo(found.plain());
  }

  @Test
  void anExactFitStillLeavesRoomForWhatWasNeverMet() {
    Random random = new Random(3);
    Both found =
        estimate(
            draw(
                16,
                () -> {
                  double control = random.nextGaussian();
                  return new double[] {9 + control, control};
                }));
    assertThat(found.controlled().value()).isCloseTo(9, within(1e-12));
    assertThat(found.controlled().standardError())
        .isGreaterThanOrEqualTo(found.plain().standardError() / 8000);
  }
}
