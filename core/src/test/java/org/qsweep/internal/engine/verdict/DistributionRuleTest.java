package org.qsweep.internal.engine.verdict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qsweep.distribution.Law;
import org.qsweep.internal.engine.measure.Curve;
import org.qsweep.internal.engine.sweep.Table;
import org.qsweep.internal.engine.work.PointOutcome;
import org.qsweep.internal.theory.twobranch.MarkovQueue;
import org.qsweep.internal.theory.twobranch.TwoBranches;
import org.qsweep.testing.Agreement;
import org.qsweep.testing.Sweeps;

class DistributionRuleTest {
  private static final String CONTROL = ", coupling: independent";

  private static String loads(int servers, double load) {
    return "n_a: %d, n_b: %d, psi_a: %s, psi_b: %s".formatted(servers, servers, load, load);
  }

  private static PointOutcome outcome(
      String parameters, String reference, long jobs, int replications, String criteria) {
    return Sweeps.outcomes(
            """
            model: fork-join
            seed: 2008
            parameters: {lambda: 1, %s}
            methods: [independent, %s]
            simulation: {jobs: %d, replications: %d}
            criteria: [%s]
            distributions: true
            """
                .formatted(parameters, reference, jobs, replications, criteria))
        .get(0);
  }

  private static Verdict verdict(
      String parameters, String reference, long jobs, int replications, String criterion) {
    return outcome(parameters, reference, jobs, replications, criterion).verdicts().get(0);
  }

  /** At a true rate of 1%, more than 12 of 400 runs reject with probability 3e-4. */
  @ParameterizedTest
  @CsvSource({"0.3, 0", "0.75, 0.6", "0.9, 0.9"})
  void calibratedHoldsItsLevelWherePearsonDoesNot(double load, double pearsonAtLeast) {
    Map<Integer, Verdict> verdicts =
        outcome(
                loads(1, load) + CONTROL,
                "simulation",
                100_000,
                400,
                "{test: calibrated}, {test: pearson}")
            .verdicts();
    assertThat(verdicts.get(0).rejectionRate()).isLessThanOrEqualTo(0.03);
    assertThat(verdicts.get(0).pValue()).isGreaterThan(Agreement.FALSE_ALARM);
    assertThat(verdicts.get(1).rejectionRate()).isGreaterThan(pearsonAtLeast);
  }

  /** The verdict pools the replications' batches, here of the least length that it allows. */
  @Test
  void thePooledVerdictHoldsItsLevelToo() {
    int trials = 300;
    long rejected =
        IntStream.range(0, trials)
            .mapToObj(
                k ->
                    verdict(
                        loads(1, 0.8 + k * 1e-6) + CONTROL,
                        "simulation",
                        3000,
                        8,
                        "{test: calibrated, alpha: 0.1}"))
            .peek(each -> assertThat(each.answer()).isNotEqualTo(Verdict.Answer.UNDECIDED))
            .filter(each -> each.answer() == Verdict.Answer.INVALID)
            .count();
    assertThat((int) rejected)
        .isBetween(
            1,
            new BinomialDistribution(null, trials, 0.1)
                .inverseCumulativeProbability(1 - Agreement.FALSE_ALARM));
  }

  @Test
  void calibratedRejectsSharedArrivalsEveryTime() {
    Verdict verdict = verdict(loads(1, 0.375), "simulation", 100_000, 400, "{test: calibrated}");
    assertThat(verdict.rejectionRate()).isEqualTo(1);
    assertThat(verdict.answer()).isEqualTo(Verdict.Answer.INVALID);
    assertThat(verdict.statistic()).isGreaterThan(verdict.threshold());
  }

  @ParameterizedTest
  @CsvSource({"0.99, 100000, 16", "0.9, 20000, 1", "0.3, 200, 64"})
  void calibratedIsUndecidedOnTooShortARun(double load, long jobs, int replications) {
    assertThat(
            verdict(loads(1, load), "simulation", jobs, replications, "{test: calibrated}")
                .answer())
        .isEqualTo(Verdict.Answer.UNDECIDED);
  }

  /** At a load of 0.05 successive waits are all but independent, as pearson-exact assumes. */
  @Test
  void pearsonExactForetellsPearsonOnIndependentWaits() {
    Map<Integer, Verdict> verdicts =
        outcome(
                loads(1, 0.05),
                "exact, simulation",
                100_000,
                200,
                "{test: pearson-exact}, {test: pearson}")
            .verdicts();
    assertThat(verdicts.get(0).rejectionRate()).isBetween(0.2, 0.4);
    Agreement.assertRate(
        "rejections",
        Math.round(200 * verdicts.get(1).rejectionRate()),
        200,
        verdicts.get(0).rejectionRate());
    assertThat(verdicts.get(0).answer()).isEqualTo(Verdict.Answer.VALID);
  }

  @ParameterizedTest
  @CsvSource({"1, 0.2", "3, 0.5", "6, 0.75"})
  void pearsonExactRejectsTheCornersOfThePublishedTable(int servers, double load) {
    String test = "{test: pearson-exact}";
    Verdict verdict = verdict(loads(servers, load), "exact", 100_000, 1, test);
    assertThat(verdict.answer()).isEqualTo(Verdict.Answer.INVALID);
    assertThat(verdict.rejectionRate()).isGreaterThan(0.99);
    assertThat(verdict(loads(servers, load), "exact", 1000, 1, test).answer())
        .isEqualTo(Verdict.Answer.VALID);
    assertThat(verdict(loads(servers, load) + CONTROL, "exact", 100_000, 1, test).rejectionRate())
        .isCloseTo(0.01, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 0.5, 0.95})
  void ksFindsTheLargestGapOfADenseScan(double load) {
    Law exact =
        TwoBranches.solve(1, new MarkovQueue(1, load), new MarkovQueue(1, load)).waitDistribution();
    double mean = load / (1 - load);
    double gap =
        IntStream.range(1, 4000)
            .mapToDouble(k -> Math.abs(exact.cdf(mean * k / 1000) + Math.expm1(-k / 1000.0)))
            .max()
            .orElseThrow();
    for (double share : new double[] {0.9999, 1.0001}) {
      Verdict verdict =
          verdict(loads(1, load), "exact", 1, 1, "{test: ks, within: " + gap * share + "}");
      assertThat(verdict.statistic()).isCloseTo(gap, withinPercentage(1e-4));
      assertThat(verdict.answer())
          .isEqualTo(share < 1 ? Verdict.Answer.INVALID : Verdict.Answer.VALID);
    }
  }

  /** The gap is near 0.05, and a simulation of this length sees it to about ±0.003. */
  @ParameterizedTest
  @CsvSource({"0.7, 16, INVALID", "1, 16, UNDECIDED", "1.3, 16, VALID", "1.3, 1, UNDECIDED"})
  void ksOnASimulationUsesItsIntervals(double share, int replications, Verdict.Answer answer) {
    double gap = verdict(loads(1, 0.5), "exact", 1, 1, "{test: ks, within: 0.1}").statistic();
    String criterion = "{test: ks, within: " + gap * share + "}";
    assertThat(verdict(loads(1, 0.5), "simulation", 20_000, replications, criterion).answer())
        .isEqualTo(answer);
  }

  @Test
  void withoutItsReferenceATestIsUndecided() {
    assertThat(verdict(loads(1, 0.99999), "exact", 1000, 1, "{test: pearson-exact}").answer())
        .isEqualTo(Verdict.Answer.UNDECIDED);
  }

  @Test
  void theDistributionsTableHoldsEachMethodsDistribution() {
    Law exact =
        TwoBranches.solve(1, new MarkovQueue(1, 0.5), new MarkovQueue(1, 0.5)).waitDistribution();
    Map<Object, List<List<Object>>> curves =
        Sweeps.rows(
                outcome(loads(1, 0.5), "exact, simulation", 100_000, 16, ""), Table.DISTRIBUTIONS)
            .stream()
            .collect(Collectors.groupingBy(row -> row.get(0)));
    // Kolmogorov's bound at the usual false-alarm rate, for a tenth of the correlated waits.
    double noise = Math.sqrt(Math.log(2 / Agreement.FALSE_ALARM) / 2 / 160_000);
    assertCurve(curves.get("independent"), x -> -Math.expm1(-x), 1e-12);
    assertCurve(curves.get("exact"), exact, 1e-12);
    assertCurve(curves.get("simulation"), exact, noise);
  }

  private static void assertCurve(List<List<Object>> rows, Law law, double tolerance) {
    assertThat(rows).hasSize(Curve.POINTS).allMatch(row -> row.get(1).equals("sync_wait"));
    assertThat(rows.stream().map(row -> (Double) row.get(2))).isSorted();
    assertThat((Double) rows.get(rows.size() - 1).get(3)).isCloseTo(0.9999, within(1e-9));
    for (List<Object> row : rows) {
      assertThat((Double) row.get(3)).isCloseTo(law.cdf((Double) row.get(2)), within(tolerance));
    }
  }
}
