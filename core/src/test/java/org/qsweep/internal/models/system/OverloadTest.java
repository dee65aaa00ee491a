package org.qsweep.internal.models.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qsweep.internal.models.system.Systems.exp;
import static org.qsweep.internal.models.system.Systems.open;
import static org.qsweep.internal.models.system.Systems.solve;
import static org.qsweep.internal.models.system.Systems.spec;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qsweep.evaluation.Estimate;
import org.qsweep.evaluation.Evaluation;

class OverloadTest {
  private static Evaluation run(String station, String classes) {
    return Evaluation.of(
        spec(
            "{name: s, " + station + "}",
            classes,
            "methods: [simulation], simulation: {jobs: 5000, replications: 4}"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          instances: 2 | 2 | timeout: 5 | 1
          instances: 2 | 1.1 | copies: 2, need: 1 | 1.1
          instances: 2 | 2.4 | copies: 2, need: 1, cancel: at-end | 1.2
          instances: 2 | 2.4 | copies: 2, need: 1, cancel: at-start | 1.2
          servers: 1 | 0.5 | calls: [{delay: 2}] | 1.5
          """)
  void theOfferedLoadDecidesBeforeAnyRun(String station, double rate, String keys, String load) {
    Evaluation point = solve("{name: s, " + station + "}", open("c", rate, exp(1), keys), "pooled");
    assertThat(point.status()).isEqualTo("unstable");
    assertThat(point.message()).contains("station 's' is overloaded: its load is " + load + " ");
  }

  /** Constant copies run side by side to the end, so cancelling saves nothing: the load is 2λ/2. */
  @ParameterizedTest
  @CsvSource({"0.97, ok", "1.03, unstable", "50, unstable"})
  void theRunDecidesWhereNoLoadDoes(double rate, String status) {
    Evaluation point =
        run("instances: 2", open("c", rate, "1", "copies: 2, need: 1, cancel: at-end"));
    assertThat(point.status()).as(point.message()).isEqualTo(status);
    assertThat(point.message().contains("backlog kept growing")).isEqualTo(!status.equals("ok"));
  }

  @Test
  void usersWhoGiveUpCanOverloadAStation() {
    assertThat(
            run(
                    "servers: 1",
                    "{name: c, users: 10, think: 1, timeout: 2, steps: [{at: s, service: 1}]}")
                .status())
        .isEqualTo("unstable");
  }

  @Test
  void aLongBacklogThatATimeoutLimitsIsStable() {
    assertThat(run("servers: 1", open("c", 2, "1", "timeout: 10000, cancel: at-end")).status())
        .isEqualTo("ok");
  }

  @Test
  void aStormThatBreaksOutIsUnstable() {
    Evaluation point = run("servers: 1", open("c", 0.8, exp(1), "timeout: 4, retries: 3"));
    assertThat(point.status()).isEqualTo("unstable");
    assertThat(point.message()).contains("cannot recover from a burst", "load is 3.2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          servers: 20 | 12 | timeout: 10, retries: 1 | true
          servers: 20 | 9 | timeout: 10, retries: 1 | false
          servers: 20 | 12 | timeout: 10, retries: 1, cancel: at-end | false
          servers: 20, capacity: 1000 | 12 | timeout: 10, retries: 2 | true
          servers: 20, capacity: 40 | 12 | timeout: 10, retries: 2, backoff: 1 | false
          servers: 20, discipline: lifo | 12 | timeout: 10, retries: 2 | false
          instances: 4, servers: 5 | 11 | copies: 2, need: 1, hedge: 10 | true
          """)
  void aCalmSystemThatCannotRecoverSaysSo(
      String station, double rate, String keys, boolean warned) {
    Evaluation point = run(station, open("c", rate, exp(1), keys));
    assertThat(point.status()).isEqualTo("ok");
    Estimate response = point.estimate("simulation", "response_mean");
    assertThat(response.value()).isLessThan(1.5);
    assertThat(response.warning().contains("only until a burst comes")).isEqualTo(warned);
    assertThat(point.message().contains("recover from a burst")).isEqualTo(warned);
  }

  @Test
  void usersWhoAreTurnedAwayAndNeverPauseStopTheRun() {
    Evaluation point = run("capacity: 1", "{name: c, users: 2, steps: [{at: s, service: 1}]}");
    assertThat(point.status()).isEqualTo("failed");
    assertThat(point.message()).contains("time stands still", "class 'c'");
  }
}
