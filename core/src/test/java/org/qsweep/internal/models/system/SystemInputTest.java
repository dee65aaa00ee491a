package org.qsweep.internal.models.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.qsweep.internal.models.system.Systems.exp;
import static org.qsweep.internal.models.system.Systems.open;
import static org.qsweep.internal.models.system.Systems.solve;
import static org.qsweep.internal.models.system.Systems.spec;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qsweep.input.InputException;
import org.qsweep.internal.engine.work.PointOutcome;
import org.qsweep.testing.Sweeps;

class SystemInputTest {
  private static final String STATIONS =
      "{name: s, instances: 2}, {name: t}, {name: p, discipline: ps}";

  private static void assertRefused(String stations, String classes, String place, String cause) {
    assertThatThrownBy(() -> solve(stations, classes, "pooled"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(place + ": ")
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          {at: x, service: 1} | .at | unknown station 'x'
          {at: s, service: 1, copies: 2, need: 3} | .need | at most the number of copies, 2
          {at: s, service: 1, copies: 3} | .copies | station 's' has 2
          {parallel: [{delay: 1}], need: 2} | .need | number of branches, 1
          {at: s, service: 1, delay: 1} | ] | this has at and delay
          {timeout: 1} | ] | this has none
          {delay: 1, copies: 2} | .copies | is only for a step with 'at'
          {steps: [{delay: 1}], need: 1} | .need | with 'at' or 'parallel'
          {delay: 1, cancel: at-start} | .cancel | is only for a step with 'at'
          {at: s, service: 1, copies: 2, hedge: 1} | .hedge | copies must be greater than need
          {at: s} | ] | 'service' is missing
          {at: s, service: -1} | .service | a time of 0 or more
          {at: s, service: 5/s} | .service | must be a time
          {at: s, service: 1, timeout: 0} | .timeout | a time above 0
          {at: s, service: 1, retrys: 1} | .retrys | 'retries'
          {at: s, service: 1, retries: 90, backoff_factor: 2} | .backoff_factor | maximum of 1e12
          {steps: []} | .steps | one step or more
          {at: p, service: 1, calls: [{at: s, service: 1}]} | .calls | not ps
          {at: s, service: 1, calls: [{steps: [{at: s, service: 1}]}]} | .at | s -> s
          {at: s, service: 1, calls: [{at: t, service: 1}]}, {at: t, service: 1, calls: [{at: s, service: 1}]} | .at | t -> s -> t
          {retries: 1000, steps: [{retries: 1000, delay: 1}]} | ] | a million steps
          """)
  void aBadStepIsRefusedAtItsPlace(String step, String place, String cause) {
    assertRefused(STATIONS, "{name: c, arrival: 100, steps: [" + step + "]}", place, cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          {name: s, choices: 2} | name: c, users: 1 | .choices | needs dispatch: shortest-queue
          {name: s, dispatch: shortest-queue, choices: 2} | name: c, users: 1 | .choices | number of instances, 1
          {name: s, servers: 4, capacity: 3} | name: c, users: 1 | .capacity | at least the 4 servers
          {name: s, discipline: fcfs} | name: c, users: 1 | .discipline | fifo
          {name: s, instances: 100001} | name: c, users: 1 | .instances | 100,000
          {name: s}, {name: s} | name: c, users: 1 | .name | two stations are named 's'
          {name: s} | name: s, users: 1 | .name | a station is named 's' too
          {name: s} | name: c | ] | give arrival
          {name: s} | name: c, users: 1, arrival: 5 | ] | not both
          {name: s} | name: c, think: 1, arrival: 5 | .think | a class with users
          {name: s} | name: c, users: 1, probability: 0.5 | .probability | unknown key
          """)
  void aBadStationOrClassIsRefusedAtItsPlace(
      String stations, String keys, String place, String cause) {
    assertRefused(stations, "{" + keys + ", steps: [{at: s, service: 1}]}", place, cause);
  }

  @Test
  void nestingHasALimit() {
    String deep = "{steps: [".repeat(10) + "{delay: 1}" + "]}".repeat(10);
    assertRefused(
        STATIONS, "{name: c, arrival: 1, steps: [" + deep + "]}", "]", "maximum of 10 levels");
  }

  @Test
  void aClashThatAnAxisCausesSpoilsOnlyItsPoint() {
    List<PointOutcome> points =
        Sweeps.outcomes(
            spec(
                "{name: s, instances: $n}",
                open("c", 0.1, exp(1), "copies: 2, need: 1, cancel: at-end"),
                "methods: [exact], grid: {n: [1, 2]}"));
    assertThat(points.stream().map(point -> point.status().word()))
        .containsExactly("invalid", "ok");
  }

  @Test
  void anUnknownStationIsRefusedInASweepToo() {
    assertThatThrownBy(
            () ->
                Sweeps.read(
                    spec("{name: t, instances: $n}", open("c", 0.1, "1", ""), "grid: {n: [1, 2]}")))
        .hasMessageContaining("unknown station 's'");
  }
}
