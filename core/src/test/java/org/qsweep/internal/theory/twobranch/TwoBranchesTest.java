package org.qsweep.internal.theory.twobranch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.qsweep.testing.Agreement.assertClose;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qsweep.distribution.Law;
import org.qsweep.internal.theory.queueing.MultiServer;

class TwoBranchesTest {
  @ParameterizedTest
  @ValueSource(doubles = {1e-50, 1e-6, 0.001, 0.05, 0.3, 0.5, 0.75, 0.9, 0.95, 0.99, 0.999, 0.9999})
  void singleServersAtEqualLoadsMeetTheClosedForms(double load) {
    TwoBranches found = TwoBranches.solve(1, new MarkovQueue(1, load), new MarkovQueue(1, load));
    double sojourn = load / (1 - load);
    assertThat(found.waitMean() / sojourn).isCloseTo(1 - load / 4, within(1e-9));
    assertThat(found.responseMean() / sojourn).isCloseTo((12 - load) / 8, within(1e-9));
    assertThat(found.correlation() / load).isCloseTo(0.5 - load / 8, within(1e-9));
    // Flatto and Hahn, "Two parallel queues created by arrivals with two demands".
    assertThat(
            new QueueLengths(new MarkovQueue(1, load), new MarkovQueue(1, load)).probability(0, 0))
        .isCloseTo(Math.pow(1 - load, 1.5), within(1e-13));
    assertThat(Math.abs(found.waitMean() / sojourn / (1 - load / 4) - 1))
        .isLessThan(found.error() + 1e-12);
  }

  @ParameterizedTest
  @CsvSource({"1, 0.5, 1, 0.7", "3, 0.9, 2, 0.2", "8, 0.95, 5, 0.9", "300, 0.95, 2, 0.99"})
  void theJointDistributionBalancesEveryState(
      int serversA, double loadA, int serversB, double loadB) {
    QueueLengths distribution =
        new QueueLengths(new MarkovQueue(serversA, loadA), new MarkovQueue(serversB, loadB));
    double rateA = 1 / (serversA * loadA);
    double rateB = 1 / (serversB * loadB);
    double busiest = 0;
    for (int i = Math.max(0, serversA - 40); i < serversA + 60; i += 1 + i / 10 % 4) {
      for (int j = 0; j < 60; j += 1 + j / 10) {
        double out =
            distribution.probability(i, j)
                * (1 + Math.min(i, serversA) * rateA + Math.min(j, serversB) * rateB);
        double in =
            distribution.probability(i - 1, j - 1)
                + distribution.probability(i + 1, j) * Math.min(i + 1, serversA) * rateA
                + distribution.probability(i, j + 1) * Math.min(j + 1, serversB) * rateB;
        assertThat(in).as(i + ", " + j).isCloseTo(out, within(1e-13));
        busiest = Math.max(busiest, out);
      }
    }
    assertThat(busiest).isGreaterThan(1e-4);
  }

  @ParameterizedTest
  @CsvSource({"1, 0.8, 1, 0.8", "1, 1e-6, 1, 0.9", "4, 0.75, 5, 0.8", "200, 0.9, 2, 0.97"})
  void theDistributionsIntegrateToTheirMeans(
      int serversA, double loadA, int serversB, double loadB) {
    TwoBranches found =
        TwoBranches.solve(3, new MarkovQueue(serversA, loadA), new MarkovQueue(serversB, loadB));
    assertClose(
        "wait", integral(found.waitDistribution(), found.waitMean()), found.waitMean(), 1e-9);
    assertClose(
        "response",
        integral(found.responseDistribution(), found.responseMean()),
        found.responseMean(),
        1e-9);
  }

  /** The trapezoid rule in the logarithm of x, where it converges geometrically. */
  private static double integral(Law distribution, double scale) {
    double step = 0.2;
    return IntStream.range(-130, 20)
        .mapToDouble(k -> scale * Math.exp(k * step))
        .map(x -> step * x * (1 - distribution.cdf(x)))
        .sum();
  }

  /** The response of two equal M/M/1 branches is short only if both are found empty. */
  @Test
  void theResponseDistributionStartsFromTheEmptyState() {
    TwoBranches found = TwoBranches.solve(1, new MarkovQueue(1, 0.5), new MarkovQueue(1, 0.5));
    double x = 1e-4;
    assertThat(found.responseDistribution().cdf(x) / (2 * x) / (2 * x))
        .isCloseTo(Math.pow(0.5, 1.5), within(1e-4));
  }

  @Property(tries = 150, seed = "3")
  void anySystemConvergesToADistributionBetweenItsBounds(
      @ForAll("stations") MarkovQueue a, @ForAll("stations") MarkovQueue b) {
    TwoBranches found = TwoBranches.solve(1, a, b);
    double longer = Math.max(a.sojournMean(), b.sojournMean());
    assertThat(found.error()).isLessThanOrEqualTo(TwoBranches.TOLERANCE);
    assertThat(found.correlation()).isBetween(-1e-15, 0.375);
    assertThat(found.responseMean())
        .isBetween(longer * (1 - 1e-11), a.sojournMean() + b.sojournMean());
    assertThat(found.waitDistribution().cdf(1e-13 * found.waitMean())).isLessThan(1e-10);
    assertThat(found.waitDistribution().cdf(found.waitDistribution().quantile(0.99)))
        .isCloseTo(0.99, within(1e-12));
  }

  @Provide
  Arbitrary<MarkovQueue> stations() {
    return Combinators.combine(
            Arbitraries.of(1, 2, 3, 7, 20, 64, 300), Arbitraries.integers().between(-140, 60))
        .as((servers, odds) -> new MarkovQueue(servers, 1 / (1 + Math.exp(-odds / 10.0))))
        .filter(each -> MultiServer.erlangC(each.servers(), each.load()) > 1e-14);
  }

  @Test
  void oneSolutionServesTheMirrorImageAndAnyUnitOfTime() {
    MarkovQueue a = new MarkovQueue(3, 0.8);
    MarkovQueue b = new MarkovQueue(2, 0.6);
    TwoBranches first = TwoBranches.solve(1, a, b);
    TwoBranches cached = TwoBranches.solve(0x1p-20, b, a);
    TwoBranches.solve(1, a, a);
    TwoBranches fresh = TwoBranches.solve(0x1p-20, b, a);
    for (TwoBranches mirrored : List.of(cached, fresh)) {
      assertThat(mirrored.waitMean()).isEqualTo(first.waitMean() * 0x1p20);
      assertThat(mirrored.waitDistribution().quantile(0.5))
          .isEqualTo(first.waitDistribution().quantile(0.5) * 0x1p20);
    }
    assertThat(TwoBranches.key(a, b))
        .isEqualTo(TwoBranches.key(b, a))
        .isNotEqualTo(TwoBranches.key(a, a));
  }
}
