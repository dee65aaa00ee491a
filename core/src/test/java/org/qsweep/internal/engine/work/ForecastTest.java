package org.qsweep.internal.engine.work;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.qsweep.internal.engine.sweep.Point;
import org.qsweep.internal.engine.sweep.Sweep;
import org.qsweep.testing.Sweeps;

class ForecastTest {
  /**
   * Of these points, 501 million are overloaded. A sample of 50,000 has an error of 2.2 million.
   */
  @Test
  void aSampleOfABillionPointsGivesTheShareThatIsOverloaded() {
    Sweep sweep =
        Sweeps.read(
            """
            model: fork-join
            parameters: {psi_b: 0.5}
            methods: [independent, simulation]
            grid:
              lambda: {from: 1, to: 1000, step: 1}
              n_a: {from: 1, to: 1000, step: 1}
              psi_a: {from: 0.002, to: 2, step: 0.002}
            """);
    Forecast forecast = Forecast.of(sweep, 50_000, Long.MAX_VALUE);
    assertThat(forecast.points()).isEqualTo(1_000_000_000);
    assertThat(forecast.sampled()).isTrue();
    assertThat(forecast.statuses().get(Point.Status.UNSTABLE))
        .isBetween(491_000_000L, 510_000_000L);
  }
}
