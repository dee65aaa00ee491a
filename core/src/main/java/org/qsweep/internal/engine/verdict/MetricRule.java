package org.qsweep.internal.engine.verdict;

import java.util.Optional;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.measure.Key;
import org.qsweep.internal.engine.measure.MethodEstimates;
import org.qsweep.internal.engine.measure.Metrics;
import org.qsweep.internal.engine.statistics.RelativeError;
import org.qsweep.model.Method;
import org.qsweep.model.Metric;
import org.qsweep.model.Model;

/**
 * A test of one metric's relative error. If no node is named and only nodes have the metric, the
 * worst node decides.
 *
 * @param node empty for the whole system
 * @param period as from {@link Criteria#period}; of several, the worst decides
 * @param within the tolerance; NaN asks instead whether a bound lies on its side
 * @param blur what a bound may be on the wrong side by, and be undecided
 */
record MetricRule(String metric, String node, int period, double within, double blur)
    implements Rule {
  /**
   * A solver's grid blurs the atoms of a distribution, where a simulated percentile has no error at
   * all.
   */
  private static final double PERCENTILE_BLUR = 0.01;

  /** What rounding and a solver's grid may put a tight bound on the wrong side by. */
  private static final double BOUND_SLACK = 1e-6;

  /** An error of exactly the tolerance is within it, whichever way it was rounded. */
  private static final double ROUNDING = 1e-12;

  static final CriterionTest TOLERANCE =
      new CriterionTest(
          "tolerance",
          CriterionTest.Basis.ERROR,
          CriterionTest.Statistic.ERROR_SIZE,
          MetricRule::readTolerance,
          "within");

  static final CriterionTest BOUND =
      new CriterionTest(
          "bound", CriterionTest.Basis.ERROR, CriterionTest.Statistic.SHARE, MetricRule::readBound);

  private static Rule readTolerance(Value criterion, Model<?> model) {
    return new MetricRule(
        Criteria.metric(criterion, model),
        Criteria.node(criterion),
        Criteria.period(criterion),
        criterion.get("within").number("a share above 0, such as 0.02 for 2%", x -> x > 0),
        0);
  }

  private static Rule readBound(Value criterion, Model<?> model) {
    String metric = Criteria.metric(criterion, model);
    boolean percentile =
        Metrics.of(model).stream()
            .anyMatch(
                each -> each.name().equals(metric) && each.source() instanceof Metric.Percentile);
    return new MetricRule(
        metric,
        Criteria.node(criterion),
        Criteria.period(criterion),
        Double.NaN,
        percentile ? PERCENTILE_BLUR : 0);
  }

  @Override
  public boolean judges(Method<?> method, ReferenceOrder order) {
    return Double.isNaN(within)
        ? method.kind() == Method.Kind.UPPER_BOUND || method.kind() == Method.Kind.LOWER_BOUND
        : order.judges(method, metric);
  }

  @Override
  public Optional<Verdict> judge(MethodEstimates judged, Evidence evidence) {
    return judged
        .keys(node, period, metric)
        .filter(
            key ->
                evidence.order().expectsReference(judged.method(), metric)
                    || evidence.accuracy(judged, key).isPresent())
        .map(key -> judge(judged, key, evidence))
        .max(Verdict.BY_ANSWER.thenComparingDouble(Verdict::statistic));
  }

  private Verdict judge(MethodEstimates judged, Key key, Evidence evidence) {
    return evidence
        .accuracy(judged, key)
        .map(
            found ->
                (Double.isNaN(within)
                        ? bound(found.error(), judged.method().kind())
                        : tolerance(found.error()))
                    .unless(found.warning()))
        .orElse(Verdict.undecided(within));
  }

  private Verdict tolerance(RelativeError error) {
    double band = within * (1 + ROUNDING);
    return Verdict.of(
        Verdict.Answer.of(
            error.low() >= -band && error.high() <= band,
            error.low() > band || error.high() < -band),
        Math.abs(error.error()),
        within);
  }

  /**
   * The statistic is how far the bound lies on the wrong side. A tight bound would be outside its
   * 95% interval at one point in forty, so it counts as broken only at twice that distance.
   */
  private Verdict bound(RelativeError error, Method.Kind kind) {
    boolean upper = kind == Method.Kind.UPPER_BOUND;
    double excess = upper ? -error.error() : error.error();
    double up = error.high() - error.error();
    double down = error.error() - error.low();
    double worse = upper ? down : up;
    double better = upper ? up : down;
    return Verdict.of(
        Verdict.Answer.of(excess + worse <= BOUND_SLACK, excess - 2 * better > BOUND_SLACK + blur),
        excess + 0.0,
        BOUND_SLACK);
  }
}
