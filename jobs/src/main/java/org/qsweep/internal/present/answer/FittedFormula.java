package org.qsweep.internal.present.answer;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.qsweep.input.InputException;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.expression.CompiledExpression;
import org.qsweep.internal.engine.expression.Definitions;
import org.qsweep.internal.engine.expression.Expression;
import org.qsweep.internal.engine.formula.Fitting;
import org.qsweep.internal.engine.measure.Key;
import org.qsweep.internal.engine.sweep.Models;
import org.qsweep.internal.engine.verdict.Criteria;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.internal.present.print.Amounts;
import org.qsweep.internal.present.print.Json;
import org.qsweep.internal.present.print.Markup;
import org.qsweep.model.Model;

/** A formula's coefficients, found on half the points of a sweep and tried on the others. */
public final class FittedFormula {
  /** The digits of a coefficient. The errors are those of the rounded ones, which get pasted. */
  private static final int DIGITS = 7;

  /** The relative errors on some points. */
  private record Errors(int points, double worst, double rms) {}

  private final Key key;
  private final Expression formula;
  private final Definitions definitions;
  private final CompiledExpression program;

  /** For each coefficient, its place among the program's inputs. */
  private final int[] places;

  private final Map<String, String> coefficients = new LinkedHashMap<>();
  private final List<String> notes = new ArrayList<>();
  private final Errors fitted;
  private final Errors heldOut;
  private final boolean converged;

  /**
   * Fits a formula.
   *
   * @param subset the points; and the methods whose values the formula should give, if not the
   *     reference
   * @param target has the keys {@code metric} and perhaps {@code node}
   * @param define is added to the spec's own
   * @param worst whether the worst error is minimised, or else the mean square
   */
  public FittedFormula(
      Subset subset, Value target, Value text, Value define, Value start, boolean worst)
      throws IOException {
    SweepTables source = subset.tables();
    Model<?> model = Models.of(source.manifest().spec());
    key = new Key(target.find("node").map(Value::text).orElse(""), Criteria.metric(target, model));
    formula = Expression.parse(text);
    Map<String, Value> starts = new LinkedHashMap<>();
    start
        .entries()
        .forEach((name, value) -> starts.put(Definitions.checkedName(name, value), value));
    double[] first = starts.values().stream().mapToDouble(Value::number).toArray();
    definitions = source.spec().definitions().and(define).without(starts.keySet());
    References data = new References(subset, model, key, definitions, formula, starts);
    program = data.program;
    places = starts.keySet().stream().mapToInt(program.inputs()::indexOf).toArray();
    starts.forEach(
        (name, value) -> {
          if (!program.inputs().contains(name)) {
            throw value.error("the formula does not use '" + name + "'");
          }
        });
    List<References.Case> usable =
        data.cases.stream().filter(each -> Double.isFinite(error(each, first))).toList();
    if (usable.size() < data.cases.size()) {
      data.leftOut.put(
          "the formula is not finite at the starting values",
          (long) data.cases.size() - usable.size());
    }
    data.leftOut.forEach(
        (why, count) ->
            notes.add("Left out " + Amounts.of(count, "point") + " where " + why + "."));
    List<References.Case> seen = usable.stream().filter(each -> !each.heldOut()).toList();
    if (seen.size() < first.length || seen.size() == usable.size()) {
      throw new InputException(
          "",
          "only "
              + Amounts.of(usable.size(), "point")
              + " can be used for "
              + key.name()
              + ", too few to fit "
              + Amounts.of(first.length, "coefficient")
              + " on half and test on the rest. "
              + (notes.isEmpty() ? "Widen the sweep." : String.join(" ", notes)));
    }
    Fitting.Fit fit =
        Fitting.of((point, at) -> error(seen.get(point), at), seen.size(), first, worst);
    List<String> names = List.copyOf(starts.keySet());
    names.forEach(
        name ->
            coefficients.put(
                name, Numbers.rounded(fit.coefficients()[coefficients.size()], DIGITS)));
    double[] rounded = coefficients.values().stream().mapToDouble(Double::parseDouble).toArray();
    fitted = errors(seen, rounded);
    heldOut = errors(usable.stream().filter(References.Case::heldOut).toList(), rounded);
    converged = fit.converged() && fit.idle().isEmpty();
    if (!converged) {
      notes.add(
          "The fit has not converged"
              + (fit.idle().isEmpty()
                  ? ""
                  : ": "
                      + fit.idle().stream().map(names::get).collect(Collectors.joining(", "))
                      + " changes nothing here")
              + ". Try another --start, or fewer coefficients.");
    }
    notes.addAll(source.caveats());
    double noise =
        Math.sqrt(
            usable.stream()
                .mapToDouble(each -> each.noise() * each.noise())
                .average()
                .orElseThrow());
    if (Double.isNaN(noise)) {
      notes.add(
          "The references have no intervals, so their noise is unknown. To estimate it, give each point at least two replications or measured rows.");
    } else if (noise >= heldOut.rms() && noise > 0) {
      notes.add(
          "The references' noise (±"
              + Amounts.share(noise)
              + ") is as large as the error, so the formula may be better than this shows. To find out, run more jobs or add measurements.");
    }
  }

  private double error(References.Case point, double[] at) {
    for (int k = 0; k < at.length; k++) {
      point.inputs()[places[k]] = at[k];
    }
    return (program.at(point.inputs()) - point.reference()) / point.reference();
  }

  private Errors errors(List<References.Case> points, double[] at) {
    double[] sizes = points.stream().mapToDouble(point -> Math.abs(error(point, at))).toArray();
    return new Errors(
        sizes.length,
        DoubleStream.of(sizes).max().orElseThrow(),
        Math.sqrt(DoubleStream.of(sizes).map(size -> size * size).average().orElseThrow()));
  }

  public String json() {
    Map<String, Double> numbers = new LinkedHashMap<>();
    coefficients.forEach((name, text) -> numbers.put(name, Double.valueOf(text)));
    Function<Errors, Object> described =
        errors ->
            Json.object("points", errors.points(), "worst", errors.worst(), "rms", errors.rms());
    return Json.pretty(
        Json.object(
            "coefficients",
            numbers,
            "fitted",
            described.apply(fitted),
            "held_out",
            described.apply(heldOut),
            "converged",
            converged,
            "notes",
            notes));
  }

  /** The coefficients, the errors, and the entry to paste into a spec. */
  public String text() {
    BiFunction<String, Errors, List<String>> row =
        (name, errors) ->
            List.of(
                name,
                Numbers.count(errors.points()),
                Amounts.share(errors.worst()),
                Amounts.share(errors.rms()));
    StringBuilder text =
        new StringBuilder(
            Markup.TEXT.table(
                "Relative error in "
                    + key.name()
                    + " with "
                    + coefficients.entrySet().stream()
                        .map(each -> each.getKey() + " = " + each.getValue())
                        .collect(Collectors.joining(", "))
                    + ".",
                List.of(
                    List.of("", "points", "worst", "rms"),
                    row.apply("fitted", fitted),
                    row.apply("held out", heldOut))));
    notes.forEach(note -> text.append(note).append('\n'));
    text.append("\nformulas:\n  - name: fitted-formula\n    metric: ")
        .append(key.name())
        .append('\n');
    text.append(key.node().isEmpty() ? "" : "    node: " + quoted(key.node()) + "\n");
    text.append(program.defined().isEmpty() ? "" : "    define:\n");
    program
        .defined()
        .forEach(
            name ->
                text.append("      ")
                    .append(name)
                    .append(": ")
                    .append(quoted(requireNonNull(definitions.all().get(name)).with(coefficients)))
                    .append('\n'));
    return text.append("    value: ")
        .append(quoted(formula.with(coefficients)))
        .append('\n')
        .toString();
  }

  private static String quoted(String text) {
    return Json.compact(text).replace("\\u003c", "<");
  }
}
