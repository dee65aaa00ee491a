package org.qsweep.internal.engine.verdict;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.measure.Key;
import org.qsweep.internal.engine.measure.Measured;
import org.qsweep.internal.engine.measure.Metrics;
import org.qsweep.internal.engine.program.Program;
import org.qsweep.internal.foundation.text.Names;
import org.qsweep.model.Method;
import org.qsweep.model.Metric;
import org.qsweep.model.Model;

/** Reads the {@code criteria} of a spec. */
public final class Criteria {
  private static final int MAX_CRITERIA = 1000;

  private Criteria() {}

  /** The checks that the criteria make of these methods, criterion by criterion. */
  public static List<Check> read(
      Value list, Model<?> model, List<? extends Method<?>> methods, ReferenceOrder order) {
    if (list.items().size() > MAX_CRITERIA) {
      throw list.error("more than the maximum of 1,000 criteria");
    }
    List<Check> checks = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (Value criterion : list.items()) {
      Criterion read = Criterion.read(criterion);
      String test = read.test().name();
      Rule rule = read.test().read(criterion, model);
      String name = read.name();
      if (!names.add(name)) {
        throw criterion.error("two criteria are named '" + name + "'; give each its own name");
      }
      // Only a model's own methods give whole distributions.
      if (methods.stream()
          .filter(
              method ->
                  read.test().judgesMetric()
                      || !(method instanceof Measured || method instanceof Program))
          .noneMatch(method -> rule.references().contains(method.kind()))) {
        throw criterion.error(
            needs(test, "a reference", model, method -> rule.references().contains(method.kind())));
      }
      Predicate<Method<?>> fits = method -> rule.judges(method, order);
      List<String> judged = methods.stream().filter(fits).map(Method::name).toList();
      if (judged.isEmpty()) {
        throw criterion.error(needs(test, "a method to judge", model, fits));
      }
      List<String> chosen =
          criterion
              .find("methods")
              .map(given -> given.items().stream().map(item -> item.oneOf(judged)).toList())
              .orElse(judged);
      judged.stream()
          .filter(chosen::contains)
          .forEach(method -> checks.add(new Check(method, name, rule)));
    }
    return List.copyOf(checks);
  }

  /** Checks that the nodes which these maps name exist. */
  public static void checkNodes(List<Value> maps, Collection<String> nodes) {
    for (Value criterion : maps) {
      criterion
          .find("node")
          .filter(node -> !nodes.contains(node.text()))
          .ifPresent(
              node -> {
                throw node.error(Names.unknown("node", node.text(), nodes));
              });
    }
  }

  /** The metric that a map names under {@code metric}, or the first that its node or model has. */
  public static String metric(Value map, Model<?> model) {
    List<String> all = comparable(Metrics.of(model));
    List<String> allowed = map.find("node").isPresent() ? comparable(model.nodeMetrics()) : all;
    String metric = map.find("metric").map(name -> name.oneOf(all)).orElse(allowed.get(0));
    if (!allowed.contains(metric)) {
      throw map.get("metric")
          .error(
              "a node has no "
                  + metric
                  + "; leave out node, or choose from: "
                  + String.join(", ", allowed));
    }
    return metric;
  }

  private static List<String> comparable(List<Metric> metrics) {
    return metrics.stream().filter(Metric::isComparable).map(Metric::name).toList();
  }

  private static String needs(String test, String what, Model<?> model, Predicate<Method<?>> fits) {
    List<? extends Method<?>> fitting = model.methods().stream().filter(fits).toList();
    boolean anyUsual = fitting.stream().anyMatch(Method::isUsual);
    String names =
        fitting.stream()
            .filter(method -> method.isUsual() || !anyUsual)
            .map(Method::name)
            .collect(Collectors.joining(" or "));
    return "the test "
        + test
        + " needs "
        + what
        + (names.isEmpty()
            ? ", and " + model.name() + " has none for it"
            : ": add " + names + " to the methods");
  }

  /**
   * The period that a map names: its number, {@link Key#WHOLE} for {@code all}, or else {@link
   * Key#EACH}.
   */
  public static int period(Value map) {
    return map.find("period")
        .map(
            given ->
                given.toString().equals("all")
                    ? Key.WHOLE
                    : (int)
                        given.number(
                            "a period's number, from 1, or all",
                            n -> n >= 1 && n <= Integer.MAX_VALUE && n == Math.rint(n)))
        .orElse(Key.EACH);
  }

  /**
   * Checks that the periods which these maps name exist, where the longest schedule has so many.
   */
  public static void checkPeriods(List<Value> maps, int periods) {
    for (Value map : maps) {
      if (period(map) > periods) {
        throw map.get("period")
            .error(
                periods == 0
                    ? "there is no schedule, and so no period to choose"
                    : "the schedule's last period is " + periods);
      }
    }
  }

  /** The node that a criterion names; empty for the whole system. */
  static String node(Value criterion) {
    return criterion.find("node").map(Value::text).orElse("");
  }
}
