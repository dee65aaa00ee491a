package org.qsweep.internal.models.kforkjoin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.qsweep.testing.Agreement.assertAgrees;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qsweep.distribution.Distribution;
import org.qsweep.evaluation.Evaluation;
import org.qsweep.internal.theory.tails.TailAt;
import org.qsweep.testing.JoinChecks;

class CancelTest {
  /** The values are those of a truncated Markov chain. */
  @ParameterizedTest
  @CsvSource({"3, 2, 0.5, 1.14696", "3, 2, 1, 2", "4, 2, 1, 1", "5, 3, 0.8, 1.23735", "4, 1, 3, 1"})
  void theMeanResponseIsExact(int branches, int need, double rate, double truth) {
    Evaluation point =
        Points.markovian(branches + ", cancel: at-end, need: " + need, rate, "simulation", 10_000);
    assertAgrees("mean", point.estimate("simulation", "response_mean"), truth);
  }

  @Test
  void splitMergeHoldsItsServersOnlyUntilTheJobLeaves() {
    Evaluation point =
        Points.at(
            "4, need: 2, cancel: at-end, discipline: split-merge",
            Points.poisson(0.9),
            "{type: erlang, k: 2, mean: 1}",
            "exact, simulation",
            10_000);
    for (String metric : JoinChecks.METRICS) {
      assertAgrees(
          metric, point.estimate("simulation", metric), point.estimate("exact", metric).value());
    }
  }

  @Test
  void stabilityIsThatOfTheSaturatedSystem() {
    String system = "3, need: 2, cancel: at-end";
    assertThat(Points.markovian(system, 1.49, "varki-bound", 1).status()).isEqualTo("ok");
    assertThat(Points.markovian(system, 1.5, "varki-bound", 1).status()).isEqualTo("unstable");
    // This is exponential in all but name, so its limit of 1.5 has to be measured.
    String disguised = "{type: phase-type, alpha: [0.5, 0.5], t: [[-1, 0], [0, -1]]}";
    Saturation found = Saturation.of(Distribution.parse(disguised), 2, 3, 0.5);
    assertThat(2.0 / 3).isBetween(found.least(), found.most());
    assertThat(found.most() / found.least()).isLessThan(1.02);
    assertThat(Points.at(system, Points.poisson(1.5), disguised, "simulation", 1).message())
        .contains("too close");
    assertThat(Points.at(system, Points.poisson(1.55), disguised, "simulation", 1).status())
        .isEqualTo("unstable");
  }

  @Test
  void severalServersAreLeftToTheSystemModel() {
    assertThatThrownBy(
            () -> Points.markovian("3, need: 2, cancel: at-end, servers: 2", 1, "simulation", 1))
        .hasMessageContaining("use the model system");
  }

  @Test
  void theVectorLoopHasTheBitsOfTheScalarOne() {
    Distribution gap = Distribution.exponential(1.1);
    List<ForkJoinSystem> systems = new ArrayList<>();
    for (int[] shape : new int[][] {{5, 2}, {5, 4}, {120, 60}}) {
      systems.add(
          ForkJoinSystem.of(shape[0], shape[1], 1, false, true, gap, Distribution.exponential(1)));
    }
    systems.add(systems.get(0).measuring(0, new TailAt(1)));
    systems.add(systems.get(1).measuring(70, new TailAt(2)));
    JoinChecks.assertTwinsAgree(Simulation::new, systems);
  }

  @ParameterizedTest
  @CsvSource({"5, 3, 0.9", "4, 1, 2"})
  void theEventSimulatorAgreesUnderLognormalService(int branches, int need, double rate) {
    String service = "{type: lognormal, mean: 1, scv: 1}";
    Evaluation lanes =
        Points.at(
            branches + ", tail_at: 1, cancel: at-end, need: " + need,
            Points.poisson(rate),
            service,
            "simulation",
            5000);
    Evaluation events =
        Evaluation.of(
            """
        model: system
        parameters:
          tail_at: 1s
          stations: [{name: s, instances: %s}]
          classes: [{name: c, arrival: %s, steps: [{at: s, service: %s, copies: %s, need: %s, cancel: at-end}]}]
        methods: [simulation]
        simulation: {jobs: 5000}
        """
                .formatted(branches, Points.poisson(rate), service, branches, need));
    for (String metric : List.of("response_mean", "response_p95", "response_tail")) {
      assertAgrees(
          metric, lanes.estimate("simulation", metric), events.estimate("simulation", metric));
    }
  }
}
