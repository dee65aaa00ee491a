package org.qsweep.internal.engine.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.formula.Formula;
import org.qsweep.internal.engine.formula.Formulas;
import org.qsweep.internal.engine.measure.Measured;
import org.qsweep.internal.engine.verdict.ReferenceOrder;
import org.qsweep.internal.foundation.text.Names;
import org.qsweep.model.Method;
import org.qsweep.model.Model;

/** Reads which methods a spec runs, and which of them is the reference. */
final class MethodChoice {
  private MethodChoice() {}

  static ReferenceOrder references(
      Value document,
      Model<Object> model,
      List<Method<Object>> brought,
      @Nullable Measured measured) {
    List<String> fit =
        Stream.concat(model.methods().stream(), brought.stream())
            .filter(method -> !method.kind().isJudged())
            .map(Method::name)
            .toList();
    Optional<Value> named = document.find("reference");
    if (named.isPresent() && !fit.contains(named.get().text())) {
      throw named
          .get()
          .error(
              Names.unknown("reference", named.get().text(), fit)
                  + " (a reference is exact, simulated or measured)");
    }
    return new ReferenceOrder(
        named.map(Value::text).orElse(""),
        measured == null ? Set.of() : measured.columns().keySet());
  }

  /**
   * The model's methods that are to run. What the spec brings always runs, as does its reference.
   */
  static List<Method<Object>> listed(
      Value document, Model<Object> model, List<Method<Object>> brought, String reference) {
    List<Method<Object>> all = model.methods();
    Value given = document.find("methods").orElse(null);
    if (given == null) {
      return all.stream()
          .filter(method -> method.isUsual() || method.name().equals(reference))
          .toList();
    }
    List<String> known =
        Stream.concat(
                Stream.concat(all.stream(), brought.stream()).map(Method::name),
                Formulas.entries(document).stream().map(entry -> entry.get("name").text()))
            .distinct()
            .toList();
    List<String> chosen = new ArrayList<>(List.of(reference));
    for (Value name : SweepReader.oneOrMore(given)) {
      if (!known.contains(name.text())) {
        throw name.error(Names.unknown("method", name.text(), known));
      }
      chosen.add(name.text());
    }
    return all.stream().filter(method -> chosen.contains(method.name())).toList();
  }

  /** A method that a formula uses runs too, unless a formula has taken its name. */
  static boolean isNeeded(String method, List<Method<Object>> listed, List<Formula> formulas) {
    return listed.stream().anyMatch(each -> each.name().equals(method))
        || (formulas.stream().anyMatch(each -> each.needs().contains(method))
            && formulas.stream().noneMatch(each -> each.name().equals(method)));
  }
}
