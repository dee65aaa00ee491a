package org.qsweep.internal.engine.verdict;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.measure.DistributionProbe;
import org.qsweep.internal.engine.measure.MethodEstimates;
import org.qsweep.internal.engine.statistics.CriticalValues;
import org.qsweep.internal.engine.statistics.Hotelling;
import org.qsweep.internal.engine.statistics.Interval;
import org.qsweep.model.Method;
import org.qsweep.model.Solver;

/**
 * A test of the whole distribution of the model's tested quantity.
 *
 * @param level alpha, or the tolerance of {@code ks}
 */
record DistributionRule(Form form, int bins, double level) implements Rule {
  /** The tests, with what each needs. */
  enum Form {
    PEARSON(DistributionProbe.Kind.DIVERGENCE, List.of(Method.Kind.SIMULATION)),
    PEARSON_EXACT(DistributionProbe.Kind.DIVERGENCE, List.of(Method.Kind.EXACT)),
    CALIBRATED(DistributionProbe.Kind.BATCHES, List.of(Method.Kind.SIMULATION)),
    KS(DistributionProbe.Kind.GAPS, List.of(Method.Kind.EXACT, Method.Kind.SIMULATION));

    private final DistributionProbe.Kind probe;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Method.Kind> references;

    Form(DistributionProbe.Kind probe, List<Method.Kind> references) {
      this.probe = probe;
      this.references = references;
    }
  }

  /** χ² is no guide when a bin expects fewer observations than this. */
  private static final int LEAST_EXPECTED = 5;

  static final CriterionTest PEARSON = significance("pearson", Form.PEARSON, 30, 1000);

  static final CriterionTest PEARSON_EXACT =
      significance("pearson-exact", Form.PEARSON_EXACT, 30, 1000);

  static final CriterionTest CALIBRATED =
      significance("calibrated", Form.CALIBRATED, 10, 100)
          .noting(
              "Even where the method is right, this test rejects a share alpha of the points by chance, and one such point ends a limit.");

  static final CriterionTest KS =
      new CriterionTest(
          "ks",
          CriterionTest.Basis.DISTRIBUTION_INTERVALS,
          CriterionTest.Statistic.SHARE,
          (criterion, model) ->
              new DistributionRule(
                  Form.KS, DistributionProbe.GAP_BINS, probability(criterion.get("within"))),
          "within");

  private static CriterionTest significance(String name, Form form, long usualBins, int mostBins) {
    return new CriterionTest(
        name,
        CriterionTest.Basis.DISTRIBUTION,
        CriterionTest.Statistic.NUMBER,
        (criterion, model) ->
            new DistributionRule(
                form,
                criterion
                    .find("bins")
                    .map(bins -> bins.integer(2, mostBins))
                    .orElse(usualBins)
                    .intValue(),
                criterion.find("alpha").map(DistributionRule::probability).orElse(0.01)),
        "alpha",
        "bins");
  }

  private static double probability(Value value) {
    return value.number("a number between 0 and 1", x -> x > 0 && x < 1);
  }

  @Override
  public boolean judges(Method<?> method, ReferenceOrder order) {
    return method.kind().isJudged() && method instanceof Solver<?> solver && solver.givesLaw();
  }

  @Override
  public Optional<DistributionProbe> probe(String method) {
    return Optional.of(new DistributionProbe(form.probe, method, bins));
  }

  @Override
  public List<Method.Kind> references() {
    return form.references;
  }

  @Override
  public Optional<Verdict> judge(MethodEstimates judged, Evidence evidence) {
    for (Method.Kind kind : evidence.preferred(form.references)) {
      List<double[]> rows =
          evidence.probed(kind, new DistributionProbe(form.probe, judged.method().name(), bins));
      if (!rows.isEmpty()) {
        return Optional.of(
            switch (form) {
              case PEARSON -> pearson(rows);
              case PEARSON_EXACT -> pearsonExact(rows.get(0), evidence.jobs());
              case CALIBRATED -> calibrated(rows);
              case KS ->
                  largestGap(rows, kind == Method.Kind.EXACT, evidence.looks())
                      .unless(
                          evidence.warning(
                              kind,
                              new DistributionProbe(form.probe, judged.method().name(), bins)));
            });
      }
    }
    return Optional.of(Verdict.undecided(Double.NaN));
  }

  /** Valid if at most half the replications reject. The statistic is their lower median χ². */
  private Verdict pearson(List<double[]> rows) {
    int degrees = (int) rows.get(0)[1];
    if (degrees == 0 || rows.get(0)[2] < LEAST_EXPECTED * bins) {
      return Verdict.undecided(Double.NaN);
    }
    double threshold = CriticalValues.chiSquare(level, degrees);
    double[] sorted = rows.stream().mapToDouble(row -> row[0] * row[2]).sorted().toArray();
    double rate =
        (double) DoubleStream.of(sorted).filter(x -> x > threshold).count() / sorted.length;
    double median = sorted[(sorted.length - 1) / 2];
    return new Verdict(
        Verdict.Answer.of(rate <= 0.5, true),
        median,
        threshold,
        CriticalValues.chiSquareTail(median, degrees),
        rate);
  }

  /** An independent sample's χ² is noncentral, with the jobs times the divergence as its excess. */
  private Verdict pearsonExact(double[] row, long jobs) {
    int degrees = (int) row[1];
    if (degrees == 0) {
      return Verdict.undecided(Double.NaN);
    }
    double threshold = CriticalValues.chiSquare(level, degrees);
    double power = CriticalValues.noncentralTail(threshold, degrees, jobs * row[0]);
    return new Verdict(
        Verdict.Answer.of(power <= 0.5, true),
        degrees + jobs * row[0],
        threshold,
        Double.NaN,
        power);
  }

  /** The batches of all replications decide together; the rate is that of each one's own test. */
  private Verdict calibrated(List<double[]> rows) {
    double[] pooled = new double[rows.get(0).length];
    rows.forEach(row -> Arrays.setAll(pooled, k -> pooled[k] + row[k]));
    double rate =
        rows.stream()
            .flatMap(row -> Hotelling.of(row).stream())
            .mapToDouble(test -> test.pValue() < level ? 1 : 0)
            .average()
            .orElse(Double.NaN);
    return Hotelling.of(pooled)
        .map(
            test ->
                new Verdict(
                    Verdict.Answer.of(test.pValue() >= level, true),
                    test.statistic(),
                    CriticalValues.fisher(level, test.dimension(), (long) test.degrees()),
                    test.pValue(),
                    rate))
        .orElse(Verdict.undecided(Double.NaN));
  }

  /**
   * Valid needs every gap's 95% interval inside the tolerance. Invalid needs one outside it, and
   * since any cut may be that one, its interval is widened by Bonferroni's rule.
   */
  private Verdict largestGap(List<double[]> rows, boolean exact, int looks) {
    double largest = rows.get(0).length == 0 ? Double.NaN : 0;
    double upper = largest;
    double lower = largest;
    double widened =
        rows.size() < 2 ? 1 : CriticalValues.student(1 - 0.025 / bins / looks, rows.size() - 1);
    for (int k = 0; k < rows.get(0).length; k++) {
      int cut = k;
      Interval gap =
          exact
              ? Interval.exact(rows.get(0)[k])
              : Interval.ofMean(rows.stream().mapToDouble(row -> row[cut]).toArray())
                  .atOneOf(looks);
      largest = Math.max(largest, Math.abs(gap.value()));
      upper = Math.max(upper, Math.abs(gap.value()) + gap.halfWidth());
      lower = Math.max(lower, Math.abs(gap.value()) - widened * gap.standardError());
    }
    return Verdict.of(Verdict.Answer.of(upper <= level, lower > level), largest, level);
  }
}
