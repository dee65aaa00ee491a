package org.qsweep.distribution;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.qsweep.input.Value;
import org.qsweep.internal.foundation.numeric.Absorption;
import org.qsweep.internal.foundation.numeric.Matrices;
import org.qsweep.internal.foundation.numeric.Phases;
import org.qsweep.internal.foundation.text.Numbers;

/** The time until a Markov chain with the generator T, started by α, leaves its phases. */
final class PhaseType implements Distribution, Phases.Source {
  private static final int MAX_PHASES = 100;

  /** What typed decimals may miss a sum by, as a share of its terms. */
  private static final double ROUNDING = 1e-6;

  private final double[] start;
  private final DMatrixRMaj generator;
  private final DMatrixRMaj meanVisits;
  private final Absorption chain;

  private PhaseType(double[] start, double[][] rates) {
    this.start = start;
    int n = start.length;
    generator = new DMatrixRMaj(rates);
    meanVisits = new DMatrixRMaj(n, n);
    CommonOps_DDRM.scale(-1, generator, meanVisits);
    CommonOps_DDRM.invert(meanVisits);
    chain = new Absorption(start, rates);
  }

  static Distribution read(Value given) {
    double[] start = given.get("alpha").items().stream().mapToDouble(Value::nonNegative).toArray();
    int n = start.length;
    double total = DoubleStream.of(start).reduce(0, Double::sum);
    if (n > MAX_PHASES || Math.abs(total - 1) > n * ROUNDING || n == 0) {
      throw given.get("alpha").clash("must be 1 to " + MAX_PHASES + " probabilities that sum to 1");
    }
    Arrays.setAll(start, i -> start[i] / total);
    List<Value> rows = given.get("t").items();
    if (rows.size() != n) {
      throw given
          .get("t")
          .clash("must have " + n + " rows, one for each entry of alpha", given.get("alpha"));
    }
    double[][] rates = new double[n][];
    boolean[] ends = new boolean[n];
    for (int i = 0; i < n; i++) {
      rates[i] = row(rows.get(i), i, n);
      ends[i] = DoubleStream.of(rates[i]).reduce(0, Double::sum) < 1e-12 * rates[i][i];
    }
    for (int pass = 0; pass < n * n; pass++) {
      int from = pass % n;
      ends[from] |= IntStream.range(0, n).anyMatch(to -> rates[from][to] > 0 && ends[to]);
    }
    for (int i = 0; i < n; i++) {
      if (!ends[i]) {
        throw rows.get(i)
            .clash(
                "absorption cannot be reached from this phase, so the time would never end",
                given.get("t"));
      }
    }
    return n == 1 ? Distribution.exponential(-1 / rates[0][0]) : new PhaseType(start, rates);
  }

  private static double[] row(Value row, int index, int n) {
    if (row.items().size() != n) {
      throw row.error("this row has " + row.items().size() + " entries, not " + n);
    }
    double[] rates =
        IntStream.range(0, n)
            .mapToDouble(
                j ->
                    j == index
                        ? row.items()
                            .get(j)
                            .asRate()
                            .number(
                                "below 0 on the diagonal, from -1e50 to -1e-50",
                                x -> x <= -1e-50 && x >= -1e50)
                        : row.items().get(j).asRate().nonNegative())
            .toArray();
    double sum = DoubleStream.of(rates).reduce(0, Double::sum);
    if (sum > -ROUNDING * rates[index]) {
      throw row.clash("this row sums to " + Numbers.rounded(sum, 6) + ", but must not sum above 0");
    }
    rates[index] -= Math.max(0, sum);
    return rates;
  }

  private static double[] times(double[] row, DMatrixRMaj matrix) {
    return CommonOps_DDRM.mult(DMatrixRMaj.wrap(1, row.length, row), matrix, null).data;
  }

  private static double sum(double[] values) {
    return DoubleStream.of(values).reduce(0, Double::sum);
  }

  @Override
  public Distribution scaled(double factor) {
    return new PhaseType(start, Matrices.scaled(1 / factor, generator.get2DData()));
  }

  @Override
  public Optional<Phases> phases(int most) {
    return Optional.of(Phases.of(start, generator.get2DData())).filter(all -> all.count() <= most);
  }

  @Override
  public double moment(int order) {
    double[] row = start;
    double factorial = 1;
    for (int i = 1; i <= order; i++) {
      row = times(row, meanVisits);
      factorial *= i;
    }
    return factorial * sum(row);
  }

  @Override
  public double survival(double x) {
    return x <= 0 ? 1 : Math.min(1, sum(chain.phasesAt(x)));
  }

  @Override
  public double excess(double x) {
    return sum(times(chain.phasesAt(x), meanVisits));
  }

  @Override
  public DoubleSupplier sampler(UniformRandomProvider random) {
    int n = start.length;
    ContinuousSampler exponential = ZigguratSampler.Exponential.of(random);
    DiscreteSampler first = GuideTableDiscreteSampler.of(random, start);
    DiscreteSampler[] next = new DiscreteSampler[n];
    for (int i = 0; i < n; i++) {
      double[] weights = Arrays.copyOf(CommonOps_DDRM.extractRow(generator, i, null).data, n + 1);
      weights[n] = Math.max(0, -sum(weights));
      weights[i] = 0;
      next[i] = GuideTableDiscreteSampler.of(random, weights);
    }
    return () -> {
      double time = 0;
      for (int phase = first.sample(); phase < n; phase = next[phase].sample()) {
        time -= exponential.sample() / generator.get(phase, phase);
      }
      return time;
    };
  }
}
