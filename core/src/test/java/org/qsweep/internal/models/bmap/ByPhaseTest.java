package org.qsweep.internal.models.bmap;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qsweep.evaluation.Evaluation;
import org.qsweep.model.Metric;
import org.qsweep.testing.Agreement;
import org.qsweep.testing.Curves;

class ByPhaseTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "{type: exponential, mean: 1}",
        "{type: deterministic, mean: 2}",
        "{type: uniform, low: 0, high: 1}"
      })
  void theMeansAndSharesAgreeWithTheSimulation(String service) {
    Evaluation point = Cases.evaluate(Cases.MIXED, service, 0.5, "exact, simulation");
    double mean = 0;
    for (String node : List.of("phase_1", "phase_2")) {
      for (Metric metric : ByPhase.METRICS) {
        Agreement.assertAgrees(
            node + " " + metric.name(),
            point.estimate("simulation", node, metric.name()),
            point.estimate("exact", node, metric.name()).value());
      }
      mean +=
          point.estimate("exact", node, "phase_probability").value()
              * point.estimate("exact", node, "phase_in_system_mean").value();
    }
    Agreement.assertClose(
        "over both phases", mean, point.estimate("exact", "in_system_mean").value(), 1e-10);
  }

  @Test
  void theSharesOfTheDeparturesAreThoseThatTheLevelsAddUpTo() {
    Cases.distributions()
        .forEach(
            service -> {
              Chain chain = Chain.solve(Cases.station(Cases.MIXED, service, 0.3));
              Levels departures = chain.departures();
              assertThat(departures.reaches(1 - 1e-6)).isTrue();
              double first = departures.given(0, 1).cdf(departures.count() - 1);
              assertThat(chain.means().departurePhases()[0])
                  .as(service)
                  .isBetween(first - 1e-10, first + 1e-6);
            });
  }

  @Test
  void theDistributionsAgreeWithTheSimulation() {
    String spec =
        "model: bmap\nparameters: {d: %s, service: {type: erlang, k: 2, mean: 1}, load: 0.5}\nsimulation: {jobs: 30000, replications: 1}\n"
            .formatted(Cases.MIXED);
    Curves exact = Curves.of(spec + "methods: [exact]");
    List<Curves> runs =
        IntStream.range(0, 24)
            .mapToObj(seed -> Curves.of(spec + "methods: [simulation]\nseed: " + seed))
            .toList();
    for (String quantity : List.of("in_system_given_phase_", "departure_in_system_given_phase_")) {
      Curves.assertAgree(runs, quantity + 1, "simulation", exact, 0, 1, 4);
      Curves.assertAgree(runs, quantity + 2, "simulation", exact, 0, 1, 4);
    }
  }
}
