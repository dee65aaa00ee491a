package org.qsweep.internal.engine.verdict;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.measure.DistributionProbe;
import org.qsweep.internal.engine.measure.Metrics;
import org.qsweep.internal.foundation.text.Names;
import org.qsweep.model.Method;
import org.qsweep.model.Metric;
import org.qsweep.model.Model;

/** Reads the {@code criteria} of a spec. */
public final class Criteria {
  private static final List<String> TESTS =
      List.of("tolerance", "pearson", "pearson-exact", "calibrated", "ks", "bound", "limit");
  private static final int MAX_CRITERIA = 1000;

  private Criteria() {}

  /** The checks that the criteria make of these methods, criterion by criterion. */
  public static List<Check> read(Value list, Model<?> model, List<? extends Method<?>> methods) {
    if (list.items().size() > MAX_CRITERIA) {
      throw list.error("more than the limit of 1,000 criteria");
    }
    List<Check> checks = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (Value criterion : list.items()) {
      String test = criterion.get("test").oneOf(TESTS);
      Rule rule = rule(test, criterion, model);
      String name = criterion.find("name").map(Value::text).orElse(test);
      if (!names.add(name)) {
        throw criterion.error("two criteria are named '" + name + "'; give each its own name");
      }
      if (methods.stream().noneMatch(method -> rule.references().contains(method.kind()))) {
        throw criterion.error(
            needs(test, "a reference", model, method -> rule.references().contains(method.kind())));
      }
      List<String> judged = methods.stream().filter(rule::judges).map(Method::name).toList();
      if (judged.isEmpty()) {
        throw criterion.error(needs(test, "a method to judge", model, rule::judges));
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

  /** Whether a criterion judges one metric, and not a whole law. */
  public static boolean judgesMetric(Value criterion) {
    return Set.of("tolerance", "bound", "limit").contains(criterion.get("test").text());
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
    String names =
        model.methods().stream().filter(fits).map(Method::name).collect(Collectors.joining(" or "));
    return "the test "
        + test
        + " needs "
        + what
        + (names.isEmpty()
            ? ", and " + model.name() + " has none for it"
            : ": add " + names + " to the methods");
  }

  private static Rule rule(String test, Value criterion, Model<?> model) {
    switch (test) {
      case "tolerance" ->
          criterion.allowKeys("name", "test", "methods", "metric", "node", "within");
      case "bound" -> criterion.allowKeys("name", "test", "methods", "metric", "node");
      case "limit" ->
          criterion.allowKeys("name", "test", "methods", "metric", "node", "at_most", "at_least");
      case "ks" -> criterion.allowKeys("name", "test", "methods", "within");
      default -> criterion.allowKeys("name", "test", "methods", "alpha", "bins");
    }
    String node = criterion.find("node").map(Value::text).orElse("");
    return switch (test) {
      case "tolerance" ->
          new MetricRule(
              metric(criterion, model),
              node,
              criterion.get("within").number("a share above 0, such as 0.02 for 2%", x -> x > 0),
              0);
      case "bound" -> bound(metric(criterion, model), node, model);
      case "limit" -> limitRule(criterion, metric(criterion, model), node);
      case "ks" ->
          new DistributionRule(
              DistributionRule.Form.KS,
              DistributionProbe.GAP_BINS,
              probability(criterion.get("within")));
      case "calibrated" -> lawRule(DistributionRule.Form.CALIBRATED, criterion, 10, 100);
      case "pearson" -> lawRule(DistributionRule.Form.PEARSON, criterion, 30, 1000);
      default -> lawRule(DistributionRule.Form.PEARSON_EXACT, criterion, 30, 1000);
    };
  }

  private static Rule limitRule(Value criterion, String metric, String node) {
    boolean atMost = criterion.find("at_most").isPresent();
    if (atMost == criterion.find("at_least").isPresent()) {
      throw criterion.error("give at_most or at_least" + (atMost ? ", not both" : ""));
    }
    return new LimitRule(
        metric, node, criterion.get(atMost ? "at_most" : "at_least").number(), atMost);
  }

  private static Rule bound(String metric, String node, Model<?> model) {
    boolean percentile =
        Metrics.of(model).stream()
            .anyMatch(
                each -> each.name().equals(metric) && each.source() instanceof Metric.Percentile);
    return new MetricRule(metric, node, Double.NaN, percentile ? MetricRule.PERCENTILE_BLUR : 0);
  }

  private static Rule lawRule(
      DistributionRule.Form form, Value criterion, long usualBins, int mostBins) {
    long bins = criterion.find("bins").map(value -> value.integer(2, mostBins)).orElse(usualBins);
    return new DistributionRule(
        form, (int) bins, criterion.find("alpha").map(Criteria::probability).orElse(0.01));
  }

  private static double probability(Value value) {
    return value.number("a number between 0 and 1", x -> x > 0 && x < 1);
  }
}
