package org.qsweep.internal.models.varyingqueue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.qsweep.internal.models.varyingqueue.Queues.exponential;
import static org.qsweep.internal.models.varyingqueue.Queues.solve;
import static org.qsweep.internal.models.varyingqueue.Queues.value;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.qsweep.evaluation.Evaluation;
import org.qsweep.input.InputException;

class VaryingQueueModelTest {
  private static final String DAY =
      "schedule: {length: 30, rate: [0.6, 2, 3.4, 1.5, 0.5], servers: [5, 12, 16, 10, 6], start: empty}, target: 0.5"
          + exponential("service", 5);

  @Test
  void aCriterionJudgesTheWorstPeriodUnlessItNamesOne() {
    String limit = "test: limit, metric: service_level, at_least: 0.5";
    Evaluation point =
        solve(
            DAY,
            "methods: [sipp, exact], criteria: [{name: worst, %1$s}, {name: whole, period: all, %1$s}, {name: second, period: 2, %1$s}, {name: fourth, period: 4, %1$s}]"
                .formatted(limit));
    assertThat(
            Stream.of("worst", "whole", "second", "fourth")
                .map(name -> point.verdict("exact", name)))
        .containsExactly("invalid", "valid", "valid", "invalid");
    assertThat(point.verdict("sipp", "fourth")).isEqualTo("valid");
    assertThatThrownBy(() -> solve(DAY, "criteria: [{period: 6, " + limit + "}]"))
        .hasMessageContaining("the schedule's last period is 5");
  }

  @Test
  void anOverloadedPeriodHasNoMeanWaitUnderSipp() {
    Evaluation point =
        solve(
            DAY,
            "methods: [sipp, exact], criteria: [{test: tolerance, metric: wait_mean, within: 0.9}]");
    assertThat(value(point, "sipp", 3, "service_level")).isZero();
    assertThat(value(point, "sipp", 3, "wait_mean")).isNaN();
    assertThat(point.verdict("sipp", "tolerance")).isNotEqualTo("valid");
  }

  @Test
  void aFormulaHasAValueInEachPeriod() {
    Evaluation point =
        solve(
            DAY,
            "methods: [sipp, mol], formulas: [{name: both, metric: service_level, value: (sipp + mol) / 2}]");
    for (int period = 0; period <= 5; period++) {
      assertThat(value(point, "both", period, "service_level"))
          .isEqualTo(
              (value(point, "sipp", period, "service_level")
                      + value(point, "mol", period, "service_level"))
                  / 2);
    }
  }

  @Test
  void aBadScheduleGetsOneClearMessage() {
    Map.of(
            "count: [1, 2], servers: [3]",
                "the lists differ in length: servers has 1 and count has 2",
            "count: [1, -2], servers: 3", "must be a count of 0 or more, not -2",
            "count: [1, 2], servers: [3, 0], start: empty",
                "period 2 is the last and has no servers",
            "count: [1, 2], servers: 0", "no period has any servers",
            "count: [0, 0], servers: 1", "no period has any arrivals",
            "count: [1], rate: [1], servers: 3", "give rate or count, not both",
            "count: [1], servers: {rule: mol, service_level: 0.8}",
                "a rule needs the parameter target")
        .forEach(
            (keys, cause) ->
                assertThatThrownBy(
                        () -> solve("schedule: {length: 1, " + keys + "}", "methods: [sipp]"))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(cause));
    Evaluation overloaded =
        solve("schedule: {length: 1, count: [1, 8], servers: 4}", "methods: [sipp]");
    assertThat(overloaded.status()).isEqualTo("unstable");
    assertThat(overloaded.message())
        .contains("on average, the periodic schedule is overloaded: its load is 1.125");
  }
}
