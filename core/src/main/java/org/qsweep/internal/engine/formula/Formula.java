package org.qsweep.internal.engine.formula;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qsweep.distribution.Distribution;
import org.qsweep.internal.engine.expression.CompiledExpression;
import org.qsweep.internal.engine.measure.Key;
import org.qsweep.internal.engine.measure.Measurements;
import org.qsweep.internal.engine.measure.MethodEstimates;
import org.qsweep.internal.engine.statistics.Interval;
import org.qsweep.model.Method;
import org.qsweep.model.Result;
import org.qsweep.model.Solver;

/**
 * A method that a spec defines. Nothing of it is stored: it follows from the point and the
 * findings.
 */
public final class Formula implements Solver<Object> {
  /**
   * Its expression for one metric.
   *
   * @param methods by the names that expressions have for them, those that it may use
   */
  record Entry(
      Key key,
      CompiledExpression value,
      @Nullable CompiledExpression where,
      Map<String, String> methods) {}

  private final String name;
  private final Method.Kind kind;
  private final Variables variables;
  private final List<Entry> entries = new ArrayList<>();

  Formula(String name, Method.Kind kind, Variables variables) {
    this.name = name;
    this.kind = kind;
    this.variables = variables;
  }

  List<Entry> entries() {
    return entries;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Method.Kind kind() {
    return kind;
  }

  @Override
  public String description() {
    return "a formula defined in the spec";
  }

  @Override
  public void solve(Object system, Result result) {
    throw new UnsupportedOperationException("a formula needs the point's findings; see evaluate");
  }

  /** The other methods that it uses. */
  public Set<String> needs() {
    Set<String> needs = new HashSet<>();
    Set<String> given = new HashSet<>();
    for (Entry entry : entries) {
      // It may use the metrics of its own earlier entries.
      used(entry)
          .filter(
              input ->
                  !(method(entry, input).equals(name)
                      && given.contains(Variables.metricOf(input, ""))))
          .forEach(input -> needs.add(method(entry, input)));
      given.add(entry.key().name());
    }
    return needs;
  }

  private static String method(Entry entry, String input) {
    return requireNonNull(entry.methods().get(Variables.methodOf(input)));
  }

  /** The inputs that are values of methods. */
  private Stream<String> used(Entry entry) {
    return Stream.concat(Stream.of(entry.value()), Stream.ofNullable(entry.where()))
        .flatMap(program -> program.inputs().stream())
        .filter(input -> !variables.has(input));
  }

  /** Adds its findings to those of a point with these cells, or a remark where it declines. */
  public void evaluate(
      IntFunction<@Nullable Object> cells,
      Function<String, @Nullable Distribution> distributions,
      List<MethodEstimates> findings,
      List<String> remarks) {
    Map<Key, Interval> estimates = new LinkedHashMap<>();
    Set<String> reasons = new LinkedHashSet<>();
    for (Entry entry : entries) {
      for (Key key : keys(entry, findings)) {
        ToDoubleFunction<String> input =
            each ->
                variables.has(each)
                    ? variables.value(each, cells)
                    : (method(entry, each).equals(name)
                            ? estimates
                            : estimatesOf(method(entry, each), findings))
                        .getOrDefault(
                            new Key(key.scope(), Variables.metricOf(each, key.name())),
                            Interval.exact(Double.NaN))
                        .value();
        boolean holds =
            entry.where() == null || Math.abs(at(entry.where(), input, distributions)) > 0;
        double value = holds ? at(entry.value(), input, distributions) : Double.NaN;
        if (Double.isFinite(value)) {
          estimates.putIfAbsent(key, Interval.exact(value + 0.0));
        } else if (holds) {
          reasons.add(
              "its "
                  + key.name()
                  + " is not finite here"
                  + entry.value().inputs().stream()
                      .filter(each -> Double.isNaN(input.applyAsDouble(each)))
                      .findFirst()
                      .map(each -> ", since " + each + " has no value")
                      .orElse(entry.value().caveat()));
        } else {
          reasons.add("its 'where' for " + key.name() + " does not hold here");
        }
      }
    }
    reasons.forEach(reason -> remarks.add(name + " declined: " + reason));
    if (!estimates.isEmpty()) {
      findings.add(new MethodEstimates(this, new Measurements(), estimates));
    }
  }

  /** If a method that it uses has the metric by period, or only for nodes, so has the formula. */
  private List<Key> keys(Entry entry, List<MethodEstimates> findings) {
    List<Key> nodes =
        used(entry)
            .limit(1)
            .flatMap(
                input ->
                    findings.stream()
                        .filter(each -> each.method().name().equals(method(entry, input)))
                        .flatMap(
                            each ->
                                each.keysInAllPeriods(
                                    entry.key().node(),
                                    Variables.metricOf(input, entry.key().name()))))
            .map(key -> new Key(key.scope(), entry.key().name()))
            .toList();
    return nodes.isEmpty() ? List.of(entry.key()) : nodes;
  }

  private static Map<Key, Interval> estimatesOf(String method, List<MethodEstimates> findings) {
    for (MethodEstimates each : findings) {
      if (each.method().name().equals(method)) {
        return each.estimates();
      }
    }
    return Map.of();
  }

  private static double at(
      CompiledExpression program,
      ToDoubleFunction<String> input,
      Function<String, @Nullable Distribution> distributions) {
    double[] values = new double[program.inputs().size()];
    Arrays.setAll(values, i -> input.applyAsDouble(program.inputs().get(i)));
    return program.at(values, distributions);
  }
}
