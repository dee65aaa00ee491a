package org.qsweep.internal.present.plot;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.qsweep.input.InputException;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.measure.Metrics;
import org.qsweep.internal.engine.sweep.Table;
import org.qsweep.internal.engine.verdict.Criterion;
import org.qsweep.internal.engine.verdict.CriterionTest;
import org.qsweep.internal.foundation.text.Names;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.internal.present.answer.Answers;
import org.qsweep.internal.present.answer.SweepTables;
import org.qsweep.model.Model;

/**
 * What a figure is about, with all that the flags left open chosen as the report would.
 *
 * @param node empty for the whole system
 * @param criterion the one whose verdicts are shown; for errors and values, one that tests this
 *     metric, if any does
 */
record Subject(Plot.Show show, String metric, String node, Optional<Criterion> criterion) {
  static Subject of(Plot.Request request, PlotData data) throws IOException {
    SweepTables source = data.source();
    List<Criterion> criteria = new ArrayList<>(source.spec().criteria());
    Value named = request.criterion();
    if (named != null && criteria.isEmpty()) {
      throw named.error("this sweep has no criteria");
    } else if (named != null) {
      criteria =
          List.of(
              source
                  .spec()
                  .criterion(
                      choice(named, "criterion", criteria.stream().map(Criterion::name).toList())));
    } else if (!Answers.isSizing(source)) {
      criteria.sort(Comparator.comparing(each -> each.typed().find("within").isEmpty()));
    } else {
      criteria.sort(Comparator.comparing(each -> !each.isTarget()));
    }
    Plot.Show show = request.show();
    if (show == null) {
      boolean asksForNumbers = request.metric() != null && named == null;
      boolean isTarget = !criteria.isEmpty() && criteria.get(0).isTarget();
      show =
          request.y() != null && !criteria.isEmpty() && !data.isByPeriod() && !asksForNumbers
              ? Plot.Show.VERDICT
              : source.rows(Table.ACCURACY) == 0
                      || isTarget
                      || (data.isByPeriod() && request.y() == null)
                  ? Plot.Show.VALUE
                  : Plot.Show.ERROR;
    }
    Model<?> model = source.model();
    String main =
        model == null
            ? ""
            : Metrics.of(model).stream().map(each -> each.name()).findFirst().orElse("");
    Function<Criterion, String> metricOf = each -> each.metric().isEmpty() ? main : each.metric();
    Value metric = request.metric();
    Value node = request.node();
    List<Criterion> tests =
        criteria.stream()
            .filter(each -> each.isTarget() || each.test().basis() == CriterionTest.Basis.ERROR)
            .filter(each -> metric == null || metricOf.apply(each).equals(metric.text()))
            .filter(each -> node == null || each.node().equals(node.text()))
            .toList();
    if (show == Plot.Show.VERDICT) {
      if (criteria.isEmpty() || data.isByPeriod()) {
        throw new InputException(
            "--show",
            (criteria.isEmpty()
                    ? "this sweep has no criteria, and so no verdicts"
                    : "a period has no verdict of its own")
                + "; show error or value");
      }
      if ((metric != null || node != null) && tests.isEmpty()) {
        throw Objects.requireNonNullElse(metric, node)
            .error("no chosen criterion judges this; add --show error or --show value");
      }
      return new Subject(
          show, "", "", Optional.of((metric == null && node == null ? criteria : tests).get(0)));
    }
    Map<String, Set<String>> present = data.metrics(show.table());
    if (present.isEmpty()) {
      throw new InputException(
          "--show",
          show == Plot.Show.ERROR
              ? "these points have no errors, which need a formula and a reference; try --show value"
              : "none of these points has a value");
    }
    String name =
        metric != null
            ? choice(metric, "metric", List.copyOf(present.keySet()))
            : Stream.of(tests.stream().map(metricOf), Stream.of(main), present.keySet().stream())
                .flatMap(names -> names)
                .filter(present::containsKey)
                .findFirst()
                .orElseThrow();
    Set<String> nodes = Objects.requireNonNull(present.get(name));
    List<Criterion> ofMetric =
        tests.stream().filter(each -> metricOf.apply(each).equals(name)).toList();
    if (node != null && nodes.equals(Set.of(""))) {
      throw node.error(name + " is a metric of the whole system, not of a node");
    }
    String at =
        node != null
            ? choice(node, "node", nodes.stream().filter(each -> !each.isEmpty()).toList())
            : Stream.of(ofMetric.stream().map(Criterion::node), Stream.of(""), nodes.stream())
                .flatMap(names -> names)
                .filter(nodes::contains)
                .findFirst()
                .orElseThrow();
    boolean wantsTarget = show == Plot.Show.VALUE;
    return new Subject(
        show,
        name,
        at,
        ofMetric.stream()
            .filter(
                each ->
                    each.isTarget() == wantsTarget
                        && (each.node().isEmpty() || each.node().equals(at)))
            .findFirst());
  }

  private static String choice(Value typed, String what, List<String> known) {
    if (!known.contains(typed.text())) {
      throw typed.error(Names.unknown(what, typed.text(), known));
    }
    return typed.text();
  }

  /** The metric with its node. */
  String label() {
    return node.isEmpty() ? metric : metric + " of " + node;
  }

  /** A number of the criterion, or NaN. */
  double setting(String key) {
    return criterion
        .flatMap(each -> each.typed().find(key))
        .filter(Value::isNumber)
        .map(value -> Numbers.parse(value.withoutUnit().toString()))
        .orElse(Double.NaN);
  }
}
