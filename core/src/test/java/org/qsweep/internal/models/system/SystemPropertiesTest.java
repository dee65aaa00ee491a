package org.qsweep.internal.models.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qsweep.internal.models.system.Systems.exp;
import static org.qsweep.internal.models.system.Systems.open;
import static org.qsweep.internal.models.system.Systems.read;
import static org.qsweep.testing.Agreement.assertClose;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qsweep.internal.theory.events.EventSimulation;
import org.qsweep.internal.theory.events.RequestObserver;
import org.qsweep.internal.theory.events.StationState;
import org.qsweep.model.Streams;

/** Distributions that hold for any system, on seeded random ones in which all features meet. */
class SystemPropertiesTest {
  private static final List<String> HOLDING = List.of("fifo", "lifo", "priority");
  private static final List<String> DISCIPLINES =
      List.of("fifo", "lifo", "priority", "ps", "preemptive", "srpt");

  /** Counts the requests, and adds up the times of those that have ended. */
  private static final class Ledger implements RequestObserver {
    final Set<Integer> open = new HashSet<>();
    int started;
    double responses;

    @Override
    public int started(int requestClass) {
      open.add(started);
      return started++;
    }

    @Override
    public void ended(
        int requestClass, int mark, boolean succeeded, double response, int attempts) {
      assertThat(open.remove(mark)).as("a request ends once").isTrue();
      responses += response;
    }
  }

  private static <T> T any(Random random, List<T> values) {
    return values.get(random.nextInt(values.size()));
  }

  private static String stations(Random random) {
    return IntStream.range(0, 3)
        .mapToObj(
            s ->
                "{name: s%s, instances: 3, servers: %s, capacity: %s, discipline: %s, dispatch: %s}"
                    .formatted(
                        s,
                        1 + random.nextInt(2),
                        any(random, List.of("2", "4", "inf")),
                        any(random, s < 2 ? HOLDING : DISCIPLINES),
                        any(
                            random,
                            List.of(
                                "random",
                                "round-robin",
                                "shortest-queue",
                                "shortest-queue, choices: 2"))))
        .collect(Collectors.joining(","));
  }

  private static String steps(Random random, int firstStation, int depth) {
    return Stream.generate(() -> step(random, firstStation, depth))
        .limit(1 + random.nextInt(2))
        .collect(Collectors.joining(",", "[", "]"));
  }

  private static String step(Random random, int firstStation, int depth) {
    String time = any(random, List.of("1", exp(1)));
    int kind = depth > 2 ? 0 : random.nextInt(6);
    String body =
        switch (kind) {
          case 3 -> "delay: " + time;
          case 4 -> "steps: " + steps(random, firstStation, depth + 1);
          case 5 ->
              "parallel: "
                  + steps(random, firstStation, depth + 1)
                  + any(random, List.of("", ", need: 1"));
          default -> {
            int s = firstStation + random.nextInt(3 - firstStation);
            yield "at: s%s, service: %s".formatted(s, time)
                + any(
                    random,
                    List.of(
                        "",
                        ", copies: 2",
                        ", copies: 3, need: 2",
                        ", copies: 3, need: 1, hedge: 0.5"))
                + (s < 2 && kind == 1 ? ", calls: " + steps(random, s + 1, depth + 1) : "");
          }
        };
    return "{%s%s%s%s, cancel: %s}"
        .formatted(
            body,
            any(random, List.of("", "", ", probability: 0.5")),
            any(random, List.of("", ", timeout: 2")),
            any(random, List.of("", "", ", retries: 1", ", retries: 2, backoff: 1")),
            any(random, List.of("never", "at-end", kind < 3 ? "at-start" : "never")));
  }

  /** Bursts far apart, so that the system is crowded and then has the time to empty. */
  @Test
  void everyRequestEndsOnceAndLeavesNothingBehind() {
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      String classes =
          Stream.of("a", "b")
              .map(
                  name ->
                      "{name: %s, arrival: 1e7, steps: %s, cancel: %s}"
                          .formatted(
                              name, steps(random, 0, 1), any(random, List.of("never", "at-end"))))
              .collect(Collectors.joining(","));
      Ledger ledger = new Ledger();
      EventSimulation run =
          new EventSimulation(read(stations(random), classes), new Streams(seed), ledger);
      for (int round = 0; round < 10; round++) {
        run.burst(round % 2, 8);
        run.burst(1 - round % 2, 8);
        long burst = run.started();
        run.advance(2);
        assertThat(ledger.open).as(classes).allMatch(mark -> mark >= burst);
        // Only the request that has just started is under way, and the timers of the two sources.
        assertThat(run.underWay(0) + run.underWay(1)).isEqualTo(ledger.open.size()).isLessThan(2);
      }
      int size = run.size();
      int tasks = IntStream.range(0, 3).map(s -> run.station(s).tasks()).sum();
      assertThat(size).as(classes).isLessThan(60);
      assertThat(tasks).as(classes).isLessThanOrEqualTo(Math.min(24, size - 2));
    }
  }

  /** With everything cancelled at the end, a user is thinking or waiting, whatever the steps do. */
  @Test
  void littlesLawHoldsForTheUsers() {
    for (int seed = 0; seed < 100; seed++) {
      Random random = new Random(seed);
      String classes =
          "{name: a, users: 6, think: 2, cancel: at-end, steps: %s}".formatted(steps(random, 0, 1));
      Ledger ledger = new Ledger();
      EventSimulation run =
          new EventSimulation(read(stations(random), classes), new Streams(seed), ledger);
      run.advance(2000);
      // The cycles that the ends of the run cut are all that may be missing.
      assertClose(classes, (ledger.responses + 2 * ledger.started) / run.time(), 6, 0.02);
    }
  }

  /** With the same draws, one server is busy at the same times in any order of service. */
  @Test
  void workIsConservedAcrossDisciplines() {
    String classes =
        open("a", 0.3, "{type: lognormal, mean: 1, scv: 3}", "") + "," + open("b", 0.25, "2", "");
    for (int seed = 0; seed < 5; seed++) {
      Map<String, StationState.Totals> totals = new HashMap<>();
      for (String discipline : DISCIPLINES) {
        EventSimulation run =
            new EventSimulation(
                read("{name: s, discipline: " + discipline + "}", classes),
                new Streams(seed),
                new Ledger());
        run.advance(5000);
        totals.put(discipline, run.station(0).totals());
      }
      for (StationState.Totals each : totals.values()) {
        assertClose("busy time", each.busyTime(), totals.get("fifo").busyTime(), 1e-9);
        assertThat(each.taskTime()).isGreaterThanOrEqualTo(totals.get("srpt").taskTime());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"fifo", "lifo", "priority", "ps", "preemptive", "srpt"})
  void littlesLawHoldsAtAStation(String discipline) {
    Ledger ledger = new Ledger();
    EventSimulation run =
        new EventSimulation(
            read(
                "{name: s, instances: 2, servers: 2, dispatch: shortest-queue, discipline: "
                    + discipline
                    + "}",
                open("a", 2, exp(1), "") + "," + open("b", 0.5, "2", "timeout: 3, cancel: at-end")),
            new Streams(1),
            ledger);
    run.advance(5000);
    while (run.station(0).tasks() > 1) {
      run.advance(1);
    }
    assertClose("task time", run.station(0).totals().taskTime(), ledger.responses, 1e-8);
  }
}
