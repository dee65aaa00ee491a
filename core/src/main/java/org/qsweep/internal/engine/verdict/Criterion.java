package org.qsweep.internal.engine.verdict;

import java.util.List;
import org.qsweep.input.Value;

/**
 * One entry of a spec's {@code criteria}, as far as it can be read without the model.
 *
 * @param metric empty if it names none
 * @param node empty for the whole system
 * @param lowIsBad whether the smallest statistic is the worst
 * @param typed the entry itself
 */
public record Criterion(
    String name, CriterionTest test, String metric, String node, boolean lowIsBad, Value typed) {
  /** All tests. A new one is declared in its {@link Rule} and listed here. */
  private static final List<CriterionTest> TESTS =
      List.of(
          MetricRule.TOLERANCE,
          DistributionRule.PEARSON,
          DistributionRule.PEARSON_EXACT,
          DistributionRule.CALIBRATED,
          DistributionRule.KS,
          MetricRule.BOUND,
          LimitRule.LIMIT);

  public static Criterion read(Value typed) {
    List<String> names = TESTS.stream().map(CriterionTest::name).toList();
    CriterionTest test = TESTS.get(names.indexOf(typed.get("test").oneOf(names)));
    return new Criterion(
        typed.find("name").map(Value::text).orElse(test.name()),
        test,
        typed.find("metric").map(Value::toString).orElse(""),
        typed.find("node").map(Value::toString).orElse(""),
        test.lowIsBad(typed),
        typed);
  }

  /** Its test and its settings, such as {@code tolerance test, within 0.05}. */
  public String about() {
    StringBuilder about = new StringBuilder(test.name() + " test");
    typed
        .entries()
        .forEach(
            (key, value) -> {
              if (!List.of("name", "test", "methods").contains(key)) {
                about.append(", ").append(key).append(' ').append(value);
              }
            });
    return about.toString();
  }

  /** Whether it asks if a target is met, and not how good a formula is. */
  public boolean isTarget() {
    return test.basis() == CriterionTest.Basis.VALUE;
  }
}
