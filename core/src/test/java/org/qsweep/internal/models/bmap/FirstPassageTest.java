package org.qsweep.internal.models.bmap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.qsweep.distribution.Distribution;
import org.qsweep.internal.foundation.numeric.Matrices;

class FirstPassageTest {
  @Test
  void equalsPlainSubstitutionAndReportsItsResidual() {
    Chain chain = Chain.solve(Cases.station(Cases.MIXED, "{type: erlang, k: 2, mean: 1}", 0.95));
    ServiceArrivals kernel = chain.kernel(256, new Budget(1e9)).orElseThrow();
    double[][] plain = new double[2][2];
    for (int i = 0; i < 5000; i++) {
      plain = substitute(kernel, plain);
    }
    FirstPassage passage = chain.passage();
    assertThat(Matrices.distance(passage.matrix(), plain)).isLessThan(1e-12);
    assertThat(passage.residual())
        .isCloseTo(
            Matrices.distance(passage.matrix(), substitute(kernel, passage.matrix())),
            within(2e-15));
    assertThat(passage.iterations()).isBetween(1, 12);
  }

  private static double[][] substitute(ServiceArrivals kernel, double[][] g) {
    double[][] sum = kernel.matrix(kernel.last());
    for (int j = kernel.last() - 1; j >= 0; j--) {
      sum = Matrices.times(sum, g);
      Matrices.add(sum, 1, kernel.matrix(j));
    }
    return sum;
  }

  /** The cycle's length is computed from G, and is right only if G is. */
  @Property(tries = 120, seed = "5")
  void convergesHoweverSlowOrFastThePhasesAre(
      @ForAll @IntRange(min = 2, max = 12) int phases,
      @ForAll @IntRange(min = 1, max = 4) int largest,
      @ForAll @IntRange(min = -4, max = 2) int exponent,
      @ForAll long seed) {
    Random random = new Random(seed);
    Arrivals arrivals =
        new Arrivals(Cases.randomRates(random, phases, largest, Math.pow(10, exponent)));
    double load = 1 - Math.pow(0.01, random.nextDouble());
    Chain chain =
        Chain.solve(BmapQueue.atLoad(arrivals, Distribution.gamma(1, random.nextInt(3)), load));
    assertThat(chain.passage().residual()).isLessThan(1e-13);
    assertThat(chain.passage().error()).isLessThan(1e-10);
    assertThat(chain.means().empty()).isCloseTo(1 - load, within(1e-10));
  }

  @Test
  void fiftySlowPhasesTakeFewIterations() {
    Arrivals arrivals = new Arrivals(Cases.randomRates(new Random(1), 50, 2, 1e-4));
    Chain chain = Chain.solve(BmapQueue.atLoad(arrivals, Distribution.gamma(1, 0.5), 0.95));
    assertThat(chain.passage().iterations()).isLessThan(60);
    assertThat(chain.means().empty()).isCloseTo(0.05, within(1e-10));
  }
}
