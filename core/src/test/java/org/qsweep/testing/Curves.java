package org.qsweep.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.qsweep.internal.engine.statistics.Interval;
import org.qsweep.internal.engine.sweep.Table;
import org.qsweep.internal.engine.work.PointOutcome;

/** The rows that one point has in the {@code distributions} table. */
public record Curves(List<List<Object>> rows) {
  /** Of a spec of one point, which need not ask for them. */
  public static Curves of(String spec) {
    PointOutcome outcome = Sweeps.outcomes(spec + "\ndistributions: true").get(0);
    assertThat(outcome.status().word()).as(outcome.message()).isEqualTo("ok");
    return new Curves(Sweeps.rows(outcome, Table.DISTRIBUTIONS));
  }

  /** One method's distribution function of a quantity, by x. */
  public NavigableMap<Double, Double> cdf(String method, String quantity) {
    NavigableMap<Double, Double> cdf = new TreeMap<>();
    rows.stream()
        .filter(row -> row.get(0).equals(method) && row.get(1).equals(quantity))
        .forEach(row -> cdf.put((Double) row.get(2), (Double) row.get(3)));
    assertThat(cdf).as(method + "'s " + quantity).isNotEmpty();
    return cdf;
  }

  /**
   * The mean of some runs, each with a seed of its own, agrees with a distribution at these values.
   */
  public static void assertAgree(
      List<Curves> runs, String quantity, String method, Curves exact, double... values) {
    for (double x : values) {
      double[] found = runs.stream().mapToDouble(run -> run.cdf(method, quantity).get(x)).toArray();
      Interval mean = Interval.ofMean(found);
      assertThat(mean.value())
          .as(quantity + " at " + x)
          .isCloseTo(
              exact.cdf("exact", quantity).get(x),
              within(Agreement.limit(found.length) * mean.standardError()));
    }
  }
}
