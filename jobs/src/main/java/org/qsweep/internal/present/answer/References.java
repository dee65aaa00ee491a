package org.qsweep.internal.present.answer;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.expression.CompiledExpression;
import org.qsweep.internal.engine.expression.Definitions;
import org.qsweep.internal.engine.expression.Expression;
import org.qsweep.internal.engine.formula.Formulas;
import org.qsweep.internal.engine.formula.Variables;
import org.qsweep.internal.engine.measure.Key;
import org.qsweep.internal.engine.sweep.Column;
import org.qsweep.internal.engine.sweep.Table;
import org.qsweep.internal.foundation.text.Digest;
import org.qsweep.internal.run.store.TableReader;
import org.qsweep.model.Method;
import org.qsweep.model.Model;
import org.qsweep.model.Solver;

/** The points that a formula can be fitted to: its inputs at each, and the reference's value. */
final class References {
  /**
   * One point.
   *
   * @param inputs those of the formula, with NaN for its coefficients
   * @param noise the half-width of the reference's interval, as a share of it
   */
  record Case(boolean heldOut, double[] inputs, double reference, double noise) {}

  final CompiledExpression program;
  final List<Case> cases = new ArrayList<>();

  /** The points that were left out, by the reason. */
  final Map<String, Long> leftOut = new TreeMap<>();

  private final Variables variables;
  private final Map<String, String> methods = new LinkedHashMap<>();
  private final List<String> references;
  private final int first;
  private final int warning;

  /** The rows of the point that is being read, by method. */
  private final Map<String, @Nullable Object[]> rows = new HashMap<>();

  private @Nullable Object point;

  References(
      SweepTables source,
      Model<?> model,
      Key key,
      Definitions definitions,
      Expression formula,
      Map<String, Value> coefficients)
      throws IOException {
    TableReader reader = source.reader(Table.ESTIMATES);
    List<String> names = reader.names();
    first = names.indexOf("method");
    warning = source.column(Table.ESTIMATES, "warning").map(names::indexOf).orElse(-1);
    variables =
        new Variables(names, reader.columns().stream().map(Column::type).toList(), first, model);
    coefficients.forEach(
        (name, start) -> {
          if (variables.has(name)) {
            throw start.error(
                "'" + name + "' is an axis or a parameter; give the coefficient another name");
          }
        });
    Value spec = source.manifest().spec();
    Set<String> ran =
        spec.get("methods").items().stream().map(Value::text).collect(Collectors.toSet());
    List<? extends Method<?>> own =
        model.methods().stream().filter(method -> ran.contains(method.name())).toList();
    Stream.concat(
            own.stream().filter(method -> method instanceof Solver).map(Method::name),
            Formulas.entries(spec).stream().map(entry -> entry.get("name").text()))
        .forEach(name -> methods.put(Expression.nameOf(name), name));
    methods.keySet().removeAll(coefficients.keySet());
    references =
        Stream.of(Method.Kind.EXACT, Method.Kind.SIMULATION)
            .flatMap(kind -> own.stream().filter(method -> method.kind() == kind))
            .map(Method::name)
            .toList();
    program =
        variables.link(
            definitions,
            formula,
            Stream.concat(coefficients.keySet().stream(), methods.keySet().stream()).toList(),
            model);
    reader.read(
        names,
        row -> {
          if (key.name().equals(row[first + 2])
              && key.node().equals(Objects.toString(row[first + 1], ""))) {
            // Two points have one id if they differ only in an axis that sets no parameter.
            if (!Objects.equals(row[0], point) || rows.containsKey("" + row[first])) {
              finishPoint();
            }
            point = row[0];
            rows.put("" + row[first], row.clone());
          }
        });
    finishPoint();
  }

  private void finishPoint() {
    if (rows.isEmpty()) {
      return;
    }
    @Nullable Object[] row =
        references.stream()
            .filter(method -> !Double.isNaN(value(method)))
            .findFirst()
            .map(rows::get)
            .orElse(null);
    if (row == null || number(row[first + 3]) == 0) {
      leftOut.merge("the reference is missing or 0", 1L, Long::sum);
    } else if (warning >= 0 && row[warning] != null) {
      leftOut.merge("the reference has a warning", 1L, Long::sum);
    } else {
      double reference = number(row[first + 3]);
      double[] inputs =
          program.inputs().stream()
              .mapToDouble(
                  name ->
                      variables.has(name)
                          ? variables.value(name, column -> row[column])
                          : value(methods.get(name)))
              .toArray();
      double noise =
          row[first + 7] == null
              ? 0
              : (number(row[first + 6]) - number(row[first + 5])) / 2 / Math.abs(reference);
      cases.add(new Case(Digest.bits("" + row[0]) < 0, inputs, reference, noise));
    }
    rows.clear();
  }

  private double value(@Nullable String method) {
    @Nullable Object[] row = rows.get(method);
    return row == null ? Double.NaN : number(row[first + 3]);
  }

  private static double number(@Nullable Object cell) {
    return cell instanceof Double number ? number : Double.NaN;
  }
}
