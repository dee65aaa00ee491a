package org.qsweep.internal.models.system;

import java.util.List;
import java.util.stream.Stream;
import org.qsweep.distribution.Distribution;
import org.qsweep.input.Value;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.internal.theory.events.Step;
import org.qsweep.model.Parameter;

/**
 * Reads steps. The classes are read apart from the stations, since either may vary in a sweep, so a
 * step becomes complete only when it is linked to the stations of a point.
 */
final class StepReader {
  private static final int DEEPEST = 10;
  private static final int MOST_STEPS = 10_000;
  private static final int MOST_RETRIES = 1000;
  private static final double LONGEST_BACKOFF = 1e12;

  /** The keys that any step may have, and a class too. */
  static final List<String> ATTEMPT_KEYS =
      List.of("timeout", "retries", "backoff", "backoff_factor", "cancel");

  private static final List<String> KINDS = List.of("at", "delay", "steps", "parallel");
  private static final List<String> VISIT_KEYS = List.of("service", "copies", "hedge", "calls");

  /** A part of a class that still lacks its stations. */
  interface Unlinked<T> {
    T link(Linker linker);
  }

  private int steps;

  /** The step that a class is as a whole. */
  Unlinked<Step> ofClass(Value map) {
    return attempts(map, sequence(map.get("steps"), 1), 1);
  }

  private Unlinked<Step> step(Value map, int depth) {
    if (!map.isMap()) {
      throw map.mustBe("a step, like {at: web, service: 20ms}");
    } else if (depth > DEEPEST) {
      throw map.error("steps are nested deeper than the maximum of " + DEEPEST + " levels");
    } else if (++steps > MOST_STEPS) {
      throw map.error("there are more steps than the maximum of " + Numbers.count(MOST_STEPS));
    }
    map.allowKeys(
        Stream.of(KINDS, VISIT_KEYS, List.of("need", "probability"), ATTEMPT_KEYS)
            .flatMap(List::stream)
            .toArray(String[]::new));
    Unlinked<Step.Body> body =
        switch (kind(map)) {
          case "at" -> visit(map, depth);
          case "steps" -> sequence(map.get("steps"), depth + 1);
          case "parallel" -> parallel(map, depth);
          default -> delay(map.get("delay"));
        };
    double probability =
        map.find("probability")
            .map(p -> p.number("a probability from 0 to 1", x -> x >= 0 && x <= 1))
            .orElse(1.0);
    return attempts(map, body, probability);
  }

  private static String kind(Value map) {
    List<String> kinds = KINDS.stream().filter(key -> map.find(key).isPresent()).toList();
    if (kinds.size() != 1) {
      throw map.error(
          "a step has exactly one of at, delay, steps and parallel, but this has "
              + (kinds.isEmpty() ? "none" : String.join(" and ", kinds)));
    }
    String kind = kinds.get(0);
    for (String key : VISIT_KEYS) {
      if (!kind.equals("at") && map.find(key).isPresent()) {
        throw map.get(key).error(key + " is only for a step with 'at', but this step has " + kind);
      }
    }
    if (map.find("need").isPresent() && (kind.equals("delay") || kind.equals("steps"))) {
      throw map.get("need")
          .error("need is only for a step with 'at' or 'parallel', but this step has " + kind);
    }
    return kind;
  }

  private static Unlinked<Step> attempts(Value map, Unlinked<Step.Body> body, double probability) {
    Distribution timeout =
        map.find("timeout").filter(t -> !Keys.isInfinite(t)).map(Keys::positiveTime).orElse(null);
    int retries = map.find("retries").map(n -> (int) n.integer(0, MOST_RETRIES)).orElse(0);
    Distribution backoff = Keys.timeOrZero(map, "backoff");
    double factor = map.find("backoff_factor").map(Value::positive).orElse(1.0);
    if (retries > 1 && StrictMath.pow(factor, retries - 1.0) > LONGEST_BACKOFF) {
      throw map.get("backoff_factor")
          .clash(
              "the last backoff would be more than the maximum of 1e12 times the first",
              map.get("retries"));
    }
    Step.Cancel cancel = Keys.choice(map, "cancel", Step.Cancel.values());
    if (cancel == Step.Cancel.AT_START && map.find("at").isEmpty()) {
      throw map.get("cancel")
          .clash(
              "at-start removes the other copies of a visit, so it is only for a step with 'at'");
    }
    return linker ->
        new Step(body.link(linker), probability, timeout, retries, backoff, factor, cancel);
  }

  private Unlinked<Step.Body> visit(Value map, int depth) {
    map.get("at").text();
    Distribution service = Keys.time(map.get("service"));
    int copies =
        map.find("copies").map(n -> (int) n.integer(1, StationList.MOST_INSTANCES)).orElse(1);
    int need = need(map, copies, "copies", Keys.given(map, "copies"));
    Value typedHedge = map.find("hedge").orElse(null);
    if (typedHedge != null && need == copies) {
      Keys.refuseUnlessSwept(
          Value.scalar("", typedHedge.place())
              .clash(
                  "hedge delays the spare copies, so copies must be greater than need; give, for example,"
                      + " copies: 2 and need: 1",
                  Keys.given(map, "copies", "need")));
    }
    boolean neverHedges = typedHedge != null && Keys.isInfinite(typedHedge);
    Distribution pause = typedHedge == null || neverHedges ? null : Keys.time(typedHedge);
    Distribution hedge = need < copies ? pause : null;
    Unlinked<Step.Body> calls = map.find("calls").map(c -> sequence(c, depth + 1)).orElse(null);
    return linker -> {
      int station = linker.visit(map, copies);
      Step called = calls == null ? null : Step.of(linker.holding(station, map, calls));
      return new Step.Visit(station, service, neverHedges ? need : copies, need, hedge, called);
    };
  }

  private static int need(Value map, int all, String ofWhat, Value... others) {
    int need =
        map.find("need").map(n -> Keys.limit(n, StationList.MOST_INSTANCES, "all")).orElse(all);
    if (need > all && need != Parameter.INFINITE) {
      throw map.get("need")
          .clash(
              "need must be at most the number of " + ofWhat + ", " + all + ", not " + need,
              others);
    }
    return Math.min(need, all);
  }

  private static Unlinked<Step.Body> delay(Value time) {
    Step.Delay delay = new Step.Delay(Keys.time(time));
    return linker -> delay;
  }

  private Unlinked<Step.Body> sequence(Value list, int depth) {
    Unlinked<List<Step>> all = list(list, depth);
    return linker -> new Step.Sequence(all.link(linker));
  }

  private Unlinked<Step.Body> parallel(Value map, int depth) {
    Value list = map.get("parallel");
    Unlinked<List<Step>> branches = list(list, depth + 1);
    int need = need(map, list.items().size(), "branches");
    return linker -> new Step.Parallel(branches.link(linker), need);
  }

  private Unlinked<List<Step>> list(Value list, int depth) {
    if (!list.isList() || list.items().isEmpty()) {
      throw list.mustBe("a list of one step or more, like [{at: web, service: 20ms}]");
    }
    List<Unlinked<Step>> all = list.items().stream().map(item -> step(item, depth)).toList();
    return linker -> all.stream().map(step -> step.link(linker)).toList();
  }
}
