package org.qsweep.internal.models.flow;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.qsweep.distribution.Distribution;
import org.qsweep.internal.foundation.numeric.Quadrature;
import org.qsweep.internal.theory.renewal.Flow;
import org.qsweep.model.Result;
import org.qsweep.model.Solver;

/**
 * The exact variance of the intervals of merged renewal flows. Bakhareva gives it for two flows
 * (her equation 7). For any number of flows with intervals X_i and the total rate λ, it is
 *
 * <pre>scv = 2λ ∫ Π_i (E[max(X_i − t, 0)] / E[X_i]) dt − 1</pre>
 *
 * <p>Thinning follows {@link Flow#thinned}, which is exact if the merged flow is a renewal process.
 */
final class Exact implements Solver<Superposition> {
  /**
   * Of one distribution. Measured times that are more than this are each too rare to make much of a
   * kink.
   */
  private static final int MOST_BREAKS = 4096;

  /** Where the integrand has fallen to this, its kinks no longer matter. */
  private static final double NEGLIGIBLE = 1e-18;

  @Override
  public String name() {
    return "exact";
  }

  @Override
  public Kind kind() {
    return Kind.EXACT;
  }

  @Override
  public String description() {
    return "numerical integration over the given distributions";
  }

  @Override
  public boolean givesLaw() {
    return true;
  }

  @Override
  public Optional<String> declines(Superposition system) {
    return system.keep() == 1 || system.flows().size() == 1 || isPoisson(system)
        ? Optional.empty()
        : Optional.of(
            "a merged flow is not a renewal process, so the formula for thinning is not exact");
  }

  @Override
  public double cost(Superposition system) {
    return 200_000.0 * system.flows().size();
  }

  @Override
  public void solve(Superposition system, Result result) {
    boolean finite = system.hasVariance();
    Flow merged = new Flow(system.rate(), finite ? scv(system) : Double.NaN);
    Metrics.put(result, merged.thinned(system.keep()));
    system
        .intervalDistribution()
        .ifPresent(distribution -> result.putLaw(Metrics.INTERVAL, distribution));
    if (!finite) {
      Metrics.putInfiniteVariance(result);
    }
  }

  private static boolean isPoisson(Superposition system) {
    return system.flows().stream().allMatch(Distribution::isExponential);
  }

  /** From an arbitrary instant, the next event is E[τ²] / 2E[τ] away on average. */
  private static double scv(Superposition system) {
    List<Distribution> flows = system.flows();
    if (flows.size() == 1 || isPoisson(system)) {
      return flows.get(0).scv();
    }
    double[] means = flows.stream().mapToDouble(Distribution::mean).toArray();
    DoubleUnaryOperator lull =
        t -> {
          double chance = 1;
          for (int i = 0; i < means.length && chance > 0; i++) {
            chance *= flows.get(i).excess(t) / means[i];
          }
          return chance;
        };
    double rate = system.rate();
    double[] all = flows.stream().flatMapToDouble(Exact::breaks).sorted().distinct().toArray();
    long before =
        DoubleStream.of(all)
            .takeWhile(t -> lull.applyAsDouble(t) * (1 + rate * t) > NEGLIGIBLE)
            .count();
    double[] breaks = DoubleStream.of(all).limit(before + 1).toArray();
    return Math.max(0, 2 * rate * Quadrature.toInfinity(lull, 0, 1 / rate, breaks) - 1);
  }

  private static DoubleStream breaks(Distribution flow) {
    double[] all = flow.breakpoints();
    int stride = 1 + all.length / MOST_BREAKS;
    return IntStream.iterate(all.length - 1, i -> i >= 0, i -> i - stride).mapToDouble(i -> all[i]);
  }
}
