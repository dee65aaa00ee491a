package org.qsweep.internal.models.bmap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.qsweep.testing.Agreement.assertClose;

import org.apache.commons.math3.distribution.PascalDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qsweep.distribution.Distribution;
import org.qsweep.internal.foundation.numeric.Matrices;

class TickCountsTest {
  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 0.7, 40, 3000})
  void erlangServiceGivesANegativeBinomialDistribution(double clock) {
    TickCounts counts = new TickCounts(Distribution.gamma(1, 0.25), clock, 4096);
    PascalDistribution truth = new PascalDistribution(null, 4, 4 / (4 + clock));
    for (int m = 0; m < counts.length(); m++) {
      assertThat(counts.exactly(m)).isCloseTo(truth.probability(m), within(1e-14));
    }
  }

  @Test
  void aConstantGivesAPoissonDistribution() {
    TickCounts counts = new TickCounts(Distribution.deterministic(2), 500, 1024);
    PoissonDistribution truth = new PoissonDistribution(null, 1000, 1e-12, 100_000);
    for (int m = 850; m < counts.length(); m++) {
      assertThat(counts.exactly(m)).isCloseTo(truth.probability(m), withinPercentage(1e-9));
    }
    assertClose("beyond", counts.atLeast(1024), 1 - truth.cumulativeProbability(1023), 1e-10);
  }

  @ParameterizedTest
  @MethodSource("org.qsweep.internal.models.bmap.Cases#distributions")
  void whatLiesBeyondTheLengthCompletesTheMassAndTheMean(String law) {
    Distribution service = Distribution.parse(law);
    for (double ticks : new double[] {0.01, 20, 5000}) {
      TickCounts counts = new TickCounts(service, ticks / service.mean(), 64);
      assertThat(Matrices.sum(counts.probabilities(0, 64))).isCloseTo(1, within(1e-14));
      assertThat(Matrices.sum(counts.tails(40))).isCloseTo(ticks, withinPercentage(1e-11));
    }
  }
}
