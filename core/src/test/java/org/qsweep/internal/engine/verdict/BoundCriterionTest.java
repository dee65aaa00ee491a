package org.qsweep.internal.engine.verdict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.qsweep.testing.Agreement.assertClose;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qsweep.internal.engine.measure.Key;
import org.qsweep.internal.engine.measure.Measurements;
import org.qsweep.internal.engine.measure.MethodEstimates;
import org.qsweep.internal.engine.statistics.Interval;
import org.qsweep.internal.models.kforkjoin.KForkJoin;
import org.qsweep.model.Method;
import org.qsweep.model.Model;

class BoundCriterionTest {
  /** The simulated mean is 100 with a standard error of 1; the bound is the stated one. */
  @ParameterizedTest
  @CsvSource({
    "independence-bound, 110, VALID",
    "independence-bound, 100, UNDECIDED",
    "independence-bound, 97, UNDECIDED",
    "independence-bound, 90, INVALID",
    "convex-bound, 90, VALID",
    "convex-bound, 103, UNDECIDED",
    "convex-bound, 110, INVALID"
  })
  void aBoundIsJudgedByItsSideOfASimulation(String bound, double value, Verdict.Answer answer) {
    Verdict verdict =
        judge(
            bound,
            value,
            "simulation",
            Interval.ofMean(
                IntStream.range(0, 50).mapToDouble(i -> i % 2 == 0 ? 93 : 107).toArray()));
    assertThat(verdict.answer()).isEqualTo(answer);
    assertClose(
        "excess",
        verdict.statistic(),
        (bound.startsWith("convex") ? 1 : -1) * (value - 100) / 100,
        1e-12);
  }

  @ParameterizedTest
  @CsvSource({
    "independence-bound, 99.9999999, VALID",
    "independence-bound, 99.99, INVALID",
    "convex-bound, 100, VALID",
    "convex-bound, 100.01, INVALID"
  })
  void aTightBoundHoldsAgainstAnExactValue(String bound, double value, Verdict.Answer answer) {
    assertThat(judge(bound, value, "exact", Interval.exact(100)).answer()).isEqualTo(answer);
  }

  @ParameterizedTest
  @CsvSource({"110, VALID", "90, INVALID"})
  void noVerdictRestsOnAnIntervalWithAWarning(double value, Verdict.Answer trusted) {
    Interval truth = Interval.ofMean(new double[] {99.9, 100, 100.1});
    assertThat(judge("independence-bound", value, "simulation", truth).answer()).isEqualTo(trusted);
    assertThat(judge("independence-bound", value, "simulation", truth.warned("short")).answer())
        .isEqualTo(Verdict.Answer.UNDECIDED);
  }

  private static Verdict judge(String bound, double value, String reference, Interval truth) {
    MethodEstimates judged = findings(bound, Interval.exact(value));
    return new MetricRule("response_mean", "", 0, Double.NaN, 0)
        .judge(judged, new Evidence(List.of(judged, findings(reference, truth)), 1))
        .orElseThrow();
  }

  private static MethodEstimates findings(String name, Interval mean) {
    Model<?> model = new KForkJoin();
    Method<?> method =
        model.methods().stream().filter(each -> each.name().equals(name)).findFirst().orElseThrow();
    return new MethodEstimates(
        method, new Measurements(), Map.of(Key.whole("response_mean"), mean));
  }
}
