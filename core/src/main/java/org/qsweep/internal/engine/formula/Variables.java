package org.qsweep.internal.engine.formula;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qsweep.internal.engine.expression.CompiledExpression;
import org.qsweep.internal.engine.expression.Definitions;
import org.qsweep.internal.engine.expression.Expression;
import org.qsweep.internal.engine.measure.Metrics;
import org.qsweep.internal.foundation.text.Names;
import org.qsweep.model.Metric;
import org.qsweep.model.Model;
import org.qsweep.model.Parameter;
import org.qsweep.model.Simulator;

/**
 * The numbers that a formula sees of a point. They are read from its cells, so they are the same in
 * a run and in its stored tables.
 */
public final class Variables {
  private final Map<String, ToDoubleFunction<IntFunction<@Nullable Object>>> readers =
      new LinkedHashMap<>();
  private final Map<String, String> barred = new HashMap<>();

  /**
   * The variables among a table's columns.
   *
   * @param own the first columns, which are the point's id, its axes and its parameters
   */
  public Variables(List<String> names, List<Parameter.Type> types, int own, Model<?> model) {
    for (int c = 1; c < own; c++) {
      int column = c;
      double absent =
          types.get(c) == Parameter.Type.INTEGER || names.contains(names.get(c) + "_label")
              ? Double.POSITIVE_INFINITY
              : Double.NaN;
      if (types.get(c) == Parameter.Type.TEXT) {
        barred.put(names.get(c), "holds text or structures, not numbers");
      } else {
        readers.put(
            names.get(c),
            cells -> cells.apply(column) instanceof Number number ? number.doubleValue() : absent);
      }
    }
    for (Parameter<?> parameter : model.parameters()) {
      if (readers.containsKey(parameter.name())) {
        parameter
            .names()
            .forEach(alias -> readers.putIfAbsent(alias, readers.get(parameter.name())));
      }
    }
    for (int c = own; c < names.size(); c++) {
      int column = c;
      if (model.parameters().stream()
              .anyMatch(each -> each.isLate() && each.name().equals(names.get(column)))
          && types.get(c) != Parameter.Type.TEXT) {
        readers.putIfAbsent(
            names.get(c),
            cells ->
                cells.apply(column) instanceof Number number ? number.doubleValue() : Double.NaN);
      }
      if (names.get(c).matches(".+_type_*")) {
        distribution(
            names.get(c).replaceAll("_type_*$", ""),
            cells -> number(cells.apply(column + 1)),
            cells -> number(cells.apply(column + 2)),
            readers,
            barred);
      }
    }
  }

  private static double number(@Nullable Object cell) {
    return cell instanceof Double number ? number : Double.NaN;
  }

  /** Adds the names under which expressions see a distribution. */
  public static <C> void distribution(
      String name,
      ToDoubleFunction<C> mean,
      ToDoubleFunction<C> scv,
      Map<String, ToDoubleFunction<C>> readers,
      Map<String, String> barred) {
    barred.put(
        name,
        "is a distribution; use "
            + name
            + ".mean, .rate, .variance or .scv, or .quantile(p), .cdf(x) or .moment(n)");
    readers.put(name + ".mean", mean);
    readers.put(name + ".rate", at -> 1 / mean.applyAsDouble(at));
    readers.put(
        name + ".variance",
        at -> scv.applyAsDouble(at) * mean.applyAsDouble(at) * mean.applyAsDouble(at));
    readers.put(name + ".scv", scv);
    // A function is no number. It has the mean's, which is missing just where the distribution is.
    Expression.ofDistribution().forEach(function -> readers.put(name + "." + function, mean));
  }

  public boolean has(String name) {
    return readers.containsKey(name);
  }

  /** The value of a variable, given the cell of each column. */
  public double value(String name, IntFunction<@Nullable Object> cells) {
    return requireNonNull(readers.get(name)).applyAsDouble(cells);
  }

  /**
   * Links an expression that may also use the methods that are not random, each by its name alone
   * or as {@code METHOD.METRIC}.
   *
   * @param others further names that it may use
   */
  public CompiledExpression link(
      Definitions definitions,
      Expression expression,
      Collection<String> methods,
      Collection<String> others,
      Model<?> model) {
    Map<String, String> why = new HashMap<>(barred);
    model.methods().stream()
        .filter(method -> method instanceof Simulator)
        .forEach(
            method ->
                why.put(
                    Expression.nameOf(method.name()),
                    "has random results, which a formula cannot use"));
    List<String> known =
        Stream.of(readers.keySet(), others, methods)
            .flatMap(Collection::stream)
            .collect(Collectors.toList());
    List<String> metrics = Metrics.of(model).stream().map(Metric::name).toList();
    for (String input : definitions.inputs(expression)) {
      String method = methodOf(input);
      String metric = metricOf(input, "");
      if (methods.contains(method) && metrics.contains(metric)) {
        known.add(input);
      } else if (methods.contains(method) && !metric.isEmpty()) {
        why.put(input, "names an " + Names.unknown("metric", metric, metrics));
      } else if (why.containsKey(method) && !barred.containsKey(method)) {
        why.put(input, why.get(method));
      }
    }
    return definitions.link(expression, known, why);
  }

  /** The method in a name that is {@code METHOD} or {@code METHOD.METRIC}. */
  public static String methodOf(String name) {
    return name.contains(".") ? name.substring(0, name.indexOf('.')) : name;
  }

  /** The metric in such a name, or else the formula's own. */
  public static String metricOf(String name, String own) {
    return name.contains(".") ? name.substring(name.indexOf('.') + 1) : own;
  }
}
