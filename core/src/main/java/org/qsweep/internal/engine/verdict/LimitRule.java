package org.qsweep.internal.engine.verdict;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.measure.Measured;
import org.qsweep.internal.engine.measure.MethodEstimates;
import org.qsweep.internal.engine.statistics.Interval;
import org.qsweep.model.Method;
import org.qsweep.model.Model;

/**
 * A test of whether a metric meets a target, by the interval of the value itself. It judges every
 * method, so that what a formula promises can stand beside the truth.
 *
 * @param node empty for the whole system
 * @param period as from {@link Criteria#period}; of several, the worst decides
 */
record LimitRule(String metric, String node, int period, double target, boolean atMost)
    implements Rule {
  /** A value of exactly the target meets it, whichever way it was rounded. */
  private static final double ROUNDING = 1e-12;

  static final CriterionTest LIMIT =
      new CriterionTest(
              "limit",
              CriterionTest.Basis.VALUE,
              CriterionTest.Statistic.NUMBER,
              LimitRule::read,
              "at_most",
              "at_least")
          .lowIsBadIf(criterion -> criterion.find("at_least").isPresent());

  private static Rule read(Value criterion, Model<?> model) {
    String metric = Criteria.metric(criterion, model);
    boolean atMost = criterion.find("at_most").isPresent();
    if (atMost == criterion.find("at_least").isPresent()) {
      throw criterion.error("give at_most or at_least" + (atMost ? ", not both" : ""));
    }
    return new LimitRule(
        metric,
        Criteria.node(criterion),
        Criteria.period(criterion),
        criterion.get(atMost ? "at_most" : "at_least").withoutUnit().number(),
        atMost);
  }

  @Override
  public boolean judges(Method<?> method, ReferenceOrder order) {
    return !(method instanceof Measured) || order.measured().contains(metric);
  }

  @Override
  public List<Method.Kind> references() {
    return List.of(Method.Kind.values());
  }

  @Override
  public Optional<Verdict> judge(MethodEstimates judged, Evidence evidence) {
    return judged
        .keys(node, period, metric)
        .map(key -> judge(requireNonNull(judged.estimates().get(key))))
        .max(
            Verdict.BY_ANSWER.thenComparingDouble(
                verdict -> atMost ? verdict.statistic() : -verdict.statistic()));
  }

  private Verdict judge(Interval value) {
    double edge = target + (atMost ? 1 : -1) * ROUNDING * Math.abs(target);
    Verdict.Answer answer =
        atMost
            ? Verdict.Answer.of(value.high() <= edge, value.low() > edge)
            : Verdict.Answer.of(value.low() >= edge, value.high() < edge);
    return Verdict.of(answer, value.value(), target).unless(value.warning());
  }
}
