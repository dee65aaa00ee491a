package org.qsweep.internal.engine.formula;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.expression.CompiledExpression;
import org.qsweep.internal.engine.expression.Definitions;
import org.qsweep.internal.engine.expression.Expression;
import org.qsweep.internal.engine.measure.Key;
import org.qsweep.internal.engine.measure.Measured;
import org.qsweep.internal.engine.verdict.Criteria;
import org.qsweep.model.Method;
import org.qsweep.model.Model;
import org.qsweep.model.Solver;

/** Reads the {@code formulas} of a spec. */
public final class Formulas {
  private static final int MOST = 1000;
  private static final Map<String, Method.Kind> KINDS =
      new TreeMap<>(
          Map.of(
              "approximation",
              Method.Kind.APPROXIMATION,
              "upper-bound",
              Method.Kind.UPPER_BOUND,
              "lower-bound",
              Method.Kind.LOWER_BOUND));

  private Formulas() {}

  /** The entries of a spec's list. */
  public static List<Value> entries(Value document) {
    List<Value> entries =
        document
            .find("formulas")
            .filter(list -> !list.toString().isEmpty())
            .map(Value::items)
            .orElse(List.of());
    if (entries.size() > MOST) {
      throw document.get("formulas").error("more than the maximum of 1,000 formulas");
    }
    // A comma ends a value in braces, so the syntax error comes before that of the stray key.
    entries.forEach(entry -> entry.find("value").ifPresent(Expression::parse));
    entries.forEach(
        entry -> entry.allowKeys("name", "metric", "node", "value", "kind", "where", "define"));
    return entries;
  }

  /** The names that an entry rests on. */
  public static Stream<String> inputs(Value entry, Definitions shared) {
    Definitions definitions = entry.find("define").map(shared::and).orElse(shared);
    return Stream.concat(Stream.of(entry.get("value")), entry.find("where").stream())
        .flatMap(text -> definitions.inputs(Expression.parse(text)).stream());
  }

  /**
   * The formulas, in an order in which each uses only those before it.
   *
   * @param running the methods of the spec that are no formulas
   */
  public static List<Formula> read(
      Value document,
      Definitions shared,
      Variables variables,
      Model<?> model,
      List<? extends Method<?>> running) {
    Map<String, String> methods = new LinkedHashMap<>();
    Stream.<Method<?>>concat(model.methods().stream(), running.stream())
        .filter(method -> method instanceof Solver && !(method instanceof Measured))
        .forEach(method -> methods.put(Expression.nameOf(method.name()), method.name()));
    entries(document)
        .forEach(
            entry ->
                methods.put(Expression.nameOf(entry.get("name").text()), entry.get("name").text()));
    Map<String, Formula> formulas = new LinkedHashMap<>();
    for (Value entry : entries(document)) {
      String name = entry.get("name").text();
      if (running.stream().anyMatch(method -> method.name().equals(name))) {
        throw entry
            .get("name")
            .error(
                (model.methods().stream().anyMatch(own -> own.name().equals(name))
                        ? "the model's own method '"
                        : "the method '")
                    + name
                    + "' runs too; give the formula another name");
      }
      Optional<Method.Kind> kind =
          entry.find("kind").map(word -> KINDS.get(word.oneOf(KINDS.keySet())));
      Formula formula =
          formulas.computeIfAbsent(
              name, unseen -> new Formula(name, kind.orElse(Method.Kind.APPROXIMATION), variables));
      if (kind.orElse(formula.kind()) != formula.kind()) {
        throw entry
            .get("kind")
            .error(
                "entries with the same name form one method, so they must have the kind of the first entry");
      }
      Key key =
          new Key(entry.find("node").map(Value::text).orElse(""), Criteria.metric(entry, model));
      if (formula.entries().stream().anyMatch(other -> other.key().equals(key))) {
        throw entry.error(
            "'"
                + name
                + "' gives "
                + key.name()
                + " twice; join the two with if(…), or give them different names");
      }
      Definitions definitions = entry.find("define").map(shared::and).orElse(shared);
      Function<Value, CompiledExpression> link =
          text ->
              variables.link(
                  definitions, Expression.parse(text), methods.keySet(), List.of(), model);
      formula
          .entries()
          .add(
              new Formula.Entry(
                  key,
                  link.apply(entry.get("value")),
                  entry.find("where").map(link).orElse(null),
                  methods));
    }
    // A definition that nothing uses must still be right.
    shared
        .all()
        .values()
        .forEach(defined -> variables.link(shared, defined, methods.keySet(), List.of(), model));
    return ordered(formulas, document);
  }

  private static List<Formula> ordered(Map<String, Formula> waiting, Value document) {
    List<Formula> ordered = new ArrayList<>();
    while (!waiting.isEmpty()) {
      Formula next =
          waiting.values().stream()
              .filter(each -> Collections.disjoint(each.needs(), waiting.keySet()))
              .findFirst()
              .orElseThrow(
                  () ->
                      document
                          .get("formulas")
                          .error(
                              "these formulas use one another or themselves, in a cycle: "
                                  + String.join(", ", waiting.keySet())));
      ordered.add(requireNonNull(waiting.remove(next.name())));
    }
    return ordered;
  }
}
