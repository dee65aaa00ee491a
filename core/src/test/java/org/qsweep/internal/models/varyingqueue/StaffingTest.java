package org.qsweep.internal.models.varyingqueue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.qsweep.internal.models.varyingqueue.Queues.exact;
import static org.qsweep.internal.models.varyingqueue.Queues.exponential;
import static org.qsweep.internal.models.varyingqueue.Queues.solve;
import static org.qsweep.internal.models.varyingqueue.Queues.value;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.qsweep.evaluation.Estimate;
import org.qsweep.evaluation.Evaluation;

class StaffingTest {
  private static int[] servers(Evaluation point, String method, int periods) {
    return IntStream.rangeClosed(1, periods)
        .map(i -> (int) value(point, method, i, "servers"))
        .toArray();
  }

  private static double worst(Evaluation point, int periods) {
    assertThat(point.message()).isEmpty();
    return IntStream.rangeClosed(1, periods)
        .mapToDouble(
            i -> point.find("exact", "", i, "service_level").map(Estimate::value).orElse(1.0))
        .min()
        .orElseThrow();
  }

  /**
   * The usual example of Erlang C: 100 calls of 3 minutes in half an hour need 14 agents for 80% in
   * 20 seconds.
   */
  @Test
  void sippGivesTheTextbookStaffing() {
    Evaluation point =
        solve(
            "schedule: {length: 30min, count: [100, 0], servers: {rule: sipp, service_level: 80%}}, target: 20s"
                + exponential("service", 180),
            "methods: [sipp]");
    assertThat(servers(point, "sipp", 2)).containsExactly(14, 0);
    assertThat(value(point, "sipp", 1, "service_level")).isCloseTo(0.8884, within(1e-4));
  }

  @Test
  void aLagOfOnePeriodStaffsForThePeriodBefore() {
    String parameters =
        "schedule: {length: 1, rate: [5, 20, 40], servers: {rule: %s, service_level: 0.8}}, target: 0.1";
    int[] own = servers(solve(parameters.formatted("sipp"), "methods: [sipp]"), "sipp", 3);
    assertThat(servers(solve(parameters.formatted("lag-sipp"), "methods: [sipp]"), "sipp", 3))
        .containsExactly(own[2], own[0], own[1]);
  }

  @Test
  void exactMeetsTheTargetAndHasNoServerToSpare() {
    for (String pattern :
        List.of(
            "schedule: {length: 30, rate: [0.6, 2, 3.4, 1.5, 0.5], servers: %s, start: empty}, target: 0.5"
                + exponential("service", 5),
            "schedule: {length: 4, rate: [1, 2.5, 0, 4, 2], servers: %s}, target: 1"
                + exponential("service", 5),
            "schedule: {length: 2, rate: [1, 3, 4, 2, 1], servers: %s}, target: 3"
                + exponential("service", 6)
                + exponential("patience", 20))) {
      Evaluation found = exact(pattern.formatted("{rule: exact, service_level: 0.8}"));
      assertThat(worst(found, 5)).isGreaterThanOrEqualTo(0.8);
      for (int i = 0; i < 5; i++) {
        int[] fewer = servers(found, "exact", 5);
        if (fewer[i]-- > 0) {
          Evaluation point = solve(pattern.formatted(Arrays.toString(fewer)), "methods: [exact]");
          assertThat(point.status().equals("unstable") || worst(point, 5) < 0.8)
              .as(Arrays.toString(fewer))
              .isTrue();
        }
      }
    }
  }
}
