package org.qsweep.internal.models.queue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.qsweep.testing.Agreement.assertClose;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qsweep.evaluation.Evaluation;
import org.qsweep.testing.Datasets;
import org.qsweep.testing.RandomDistributions;

class FormulasTest {
  private static double meanWait(String system, String method) {
    return Points.value(system, method, "wait_mean");
  }

  private static String system(int servers, double load, double arrival, double service) {
    return "servers: %s, load: %s, arrival: {type: gamma, scv: %s}, service: {type: gamma, mean: 2, scv: %s}"
        .formatted(servers, load, arrival, service);
  }

  @Test
  void matchTheirValuesInHighPrecision() {
    List<String> methods =
        List.of("allen-cunneen", "sakasegawa", "whitt", "kingman", "kingman-bound", "kraemer");
    for (Map<String, Double> row : Datasets.rows("queue-formulas.csv")) {
      int servers = row.get("servers").intValue();
      String system =
          system(servers, row.get("load"), row.get("arrival_scv"), row.get("service_scv"));
      for (String method : methods.subList(0, servers == 1 ? 6 : 3)) {
        assertClose(method + " at " + system, meanWait(system, method), row.get(method), 1e-11);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"kingman", "allen-cunneen", "sakasegawa", "kraemer"})
  void areExactForPoissonArrivalsAtOneServer(String method) {
    assertClose(method, meanWait(system(1, 0.8, 1, 3), method), 0.8 * 2 * 4 / (2 * 0.2), 1e-12);
  }

  /** The mean queues of Whitt's tables, as the qng library quotes them. */
  @ParameterizedTest
  @CsvSource({"4, 0.8, 0, 1, 0.87", "20, 0.9, 1, 0, 2.61", "8, 0.9, 0.25, 1, 3.58"})
  void whittGivesHisOwnFigures(
      int servers, double load, double arrivalScv, double serviceScv, double queue) {
    assertThat(
            Points.value(system(servers, load, arrivalScv, serviceScv), "whitt", "in_queue_mean"))
        .isCloseTo(queue, within(0.005));
  }

  @Test
  void allMeetTheExactWaitInHeavyTraffic() {
    for (String method :
        List.of("kingman", "kingman-bound", "allen-cunneen", "sakasegawa", "kraemer", "whitt")) {
      String system = system(method.startsWith("k") ? 1 : 5, 0.9999, 0.5, 0.25);
      assertClose(method, meanWait(system, method), meanWait(system, "exact"), 1e-3);
    }
  }

  @Test
  void halfinAndWhittsFormulaIsTheLimitOfErlangC() {
    String system = "servers: 1000000, load: 0.999";
    for (String metric : List.of("wait_mean", "wait_probability")) {
      assertClose(
          metric,
          Points.value(system, "halfin-whitt", metric),
          Points.value(system, "erlang", metric),
          1e-3);
    }
  }

  @Test
  void kingmansBoundLiesAboveTheExactWait() {
    Random random = new Random(3);
    for (int i = 0; i < 40; i++) {
      String distribution = RandomDistributions.withMean(random, 1);
      String system =
          "load: %s, %s: %s"
              .formatted(
                  random.nextDouble(0.05, 0.99), i % 2 == 0 ? "arrival" : "service", distribution);
      assertThat(meanWait(system, "kingman-bound"))
          .as(system)
          .isGreaterThan(meanWait(system, "exact"));
    }
  }

  @Test
  void nothingWaitsWhereNothingVaries() {
    for (String method :
        List.of("kingman", "kingman-bound", "allen-cunneen", "sakasegawa", "kraemer", "whitt")) {
      assertThat(meanWait(system(1, 0.9, 0, 0), method)).as(method).isZero();
    }
  }

  @Test
  void erlangReadsOnlyTheMeans() {
    Evaluation point =
        Points.at(
            "servers: 10, lambda: 10, target: 0.2, arrival: {type: deterministic}, service: {type: lognormal, mean: 1, scv: 3}, patience: {type: deterministic, mean: 2}",
            "erlang, whitt");
    assertClose("level", point.estimate("erlang", "service_level").value(), 0.572023239, 1e-8);
    assertThat(point.message())
        .isEqualTo("whitt declined: it does not model a capacity or patience");
  }
}
