package org.qsweep.internal.models.queue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qsweep.distribution.Distribution;
import org.qsweep.input.Value;
import org.qsweep.internal.theory.queueing.GivenDistribution;

class InputTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "{type: lognormal, scv: 2}",
        "{type: erlang, k: 3, mean: 9}",
        "{type: uniform, low: 1, high: 3}",
        "{type: normal, cv: 0.8}",
        "{type: weibull, scv: 3}",
        "{type: two-moment, scv: 0.5}",
        "{type: two-moment, scv: 5}",
        "{type: pareto, shape: 4}",
        "{type: deterministic}",
        "{type: triangular, low: 0, mode: 1, high: 5}",
        "{type: empirical, values: [1, 2, 6]}",
        "{type: phase-type, alpha: [1, 0], t: [[-2, 1], [0, -3]]}"
      })
  void aLoadStretchesAnyDistributionAndKeepsItsShape(String distribution) {
    Distribution given = GivenDistribution.read(Value.parse(distribution, "law")).distribution();
    Distribution arrival = Points.pool("servers: 5, load: 0.8, arrival: " + distribution).arrival();
    assertThat(arrival.mean()).isCloseTo(0.25, within(1e-14));
    assertThat(arrival.scv()).isCloseTo(given.scv(), within(1e-12));
    assertThat(arrival.survival(0.3)).isCloseTo(given.survival(1.2 * given.mean()), within(1e-12));
  }

  @Test
  void aRateAndItsLoadDrawTheSameNumbers() {
    assertThat(Points.value("servers: 4, lambda: 3", "simulation", "wait_mean"))
        .isCloseTo(
            Points.value("servers: 4, load: 0.75", "simulation", "wait_mean"), within(1e-12));
  }

  @Test
  void onlyAQueueThatLosesNoJobCanBeOverloaded() {
    assertThat(Points.at("load: 1", "exact").status()).isEqualTo("unstable");
    assertThat(Points.value("load: 1, capacity: 4", "exact", "blocking_probability"))
        .isCloseTo(0.2, within(1e-9));
  }

  @Test
  void refusesValuesThatAreAtOdds() {
    assertThatThrownBy(() -> Points.pool("load: 0.5, lambda: 0.5"))
        .hasMessageContaining("load: give lambda or load, not both");
    assertThatThrownBy(() -> Points.pool("arrival: {type: gamma, scv: 2}"))
        .hasMessageContaining("arrival: give mean or rate, or the parameter lambda or load");
    assertThatThrownBy(() -> Points.pool("servers: 5, capacity: 4"))
        .hasMessageContaining("capacity is 4, but it counts the jobs in service too");
  }
}
