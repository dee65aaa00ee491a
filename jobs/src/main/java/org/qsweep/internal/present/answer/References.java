package org.qsweep.internal.present.answer;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.expression.CompiledExpression;
import org.qsweep.internal.engine.expression.Definitions;
import org.qsweep.internal.engine.expression.Expression;
import org.qsweep.internal.engine.formula.Variables;
import org.qsweep.internal.engine.measure.Key;
import org.qsweep.internal.engine.measure.Measured;
import org.qsweep.internal.engine.program.Program;
import org.qsweep.internal.engine.sweep.Column;
import org.qsweep.internal.engine.sweep.Columns;
import org.qsweep.internal.engine.sweep.Table;
import org.qsweep.internal.engine.sweep.TableRow;
import org.qsweep.internal.engine.verdict.ReferenceOrder;
import org.qsweep.internal.foundation.text.Digest;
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

  private final StoredVariables stored;
  private final String metric;
  private final Map<String, String> methods = new LinkedHashMap<>();
  private final List<String> references;

  /** The rows of the point that is being read, by method and metric. */
  private final Map<List<String>, TableRow> rows = new HashMap<>();

  private String point = "";

  References(
      Subset subset,
      Model<?> model,
      Key key,
      Definitions definitions,
      Expression formula,
      Map<String, Value> coefficients)
      throws IOException {
    SweepTables source = subset.tables();
    TablePart table = source.whole(Table.ESTIMATES);
    stored = StoredVariables.of(source);
    Variables variables = stored.variables();
    coefficients.forEach(
        (name, start) -> {
          if (variables.has(name)) {
            throw start.error(
                "'" + name + "' is an axis or a parameter; give the coefficient another name");
          }
        });
    List<String> ran = source.spec().methods();
    Value spec = source.manifest().spec();
    List<Method<?>> own = new ArrayList<>(model.methods());
    own.removeIf(method -> !ran.contains(method.name()));
    Program.entries(spec).forEach(entry -> own.add(Program.read(entry, Map.of())));
    Stream.concat(
            own.stream().filter(method -> method instanceof Solver).map(Method::name),
            source.spec().formulas().stream())
        .forEach(name -> methods.put(Expression.nameOf(name), name));
    methods.keySet().removeAll(coefficients.keySet());
    spec.find("measured").ifPresent(file -> own.add(new Measured(Map.of(), List.of())));
    List<String> usual =
        ReferenceOrder.ofStored(spec).sorted(own, key.name()).stream().map(Method::name).toList();
    references =
        subset.methods().isEmpty()
            ? usual
            : subset.only(
                Stream.concat(ran.stream(), source.spec().formulas().stream()).toList(),
                name -> name);
    program = variables.link(definitions, formula, methods.keySet(), coefficients.keySet(), model);
    StoredVariables.refuseDistributions(program);
    metric = key.name();
    Set<String> metrics = new HashSet<>(List.of(metric));
    program.inputs().forEach(input -> metrics.add(Variables.metricOf(input, metric)));
    Column.Text pointKey = table.keyColumn();
    table.rows(
        Stream.concat(stored.columns().stream(), Table.ESTIMATES.columns().stream()).toList(),
        row -> {
          if (metrics.contains(row.get(Columns.METRIC))
              && key.node().equals(row.get(Columns.NODE))
              && row.get(Columns.PERIOD) == 0) {
            List<String> which = List.of(row.get(Columns.METHOD), row.get(Columns.METRIC));
            // In an older table, two neighbours have one key if they are the same system.
            if (!row.get(pointKey).equals(point) || rows.containsKey(which)) {
              finishPoint();
            }
            point = row.get(pointKey);
            rows.put(which, row.copy());
          }
        });
    finishPoint();
  }

  private void finishPoint() {
    if (rows.isEmpty()) {
      return;
    }
    TableRow row =
        references.stream()
            .filter(method -> !Double.isNaN(value(method, metric)))
            .findFirst()
            .map(method -> rows.get(List.of(method, metric)))
            .orElse(null);
    if (row == null || row.get(Columns.ESTIMATE) == 0) {
      leftOut.merge("the reference is missing or 0", 1L, Long::sum);
    } else if (!row.get(Columns.WARNING).isEmpty()) {
      leftOut.merge("the reference has a warning", 1L, Long::sum);
    } else {
      double reference = row.get(Columns.ESTIMATE);
      double[] inputs =
          program.inputs().stream()
              .mapToDouble(
                  name ->
                      stored.variables().has(name)
                          ? stored.value(name, row)
                          : value(
                              methods.getOrDefault(Variables.methodOf(name), ""),
                              Variables.metricOf(name, metric)))
              .toArray();
      double noise =
          row.get(Columns.REPLICATION_COUNT) == 0
              ? 0
              : (row.get(Columns.ESTIMATE_HIGH) - row.get(Columns.ESTIMATE_LOW))
                  / 2
                  / Math.abs(reference);
      cases.add(new Case(Digest.bits(row.get(Columns.POINT_ID)) < 0, inputs, reference, noise));
    }
    rows.clear();
  }

  private double value(String method, String ofMetric) {
    TableRow row = rows.get(List.of(method, ofMetric));
    return row == null ? Double.NaN : row.get(Columns.ESTIMATE);
  }
}
