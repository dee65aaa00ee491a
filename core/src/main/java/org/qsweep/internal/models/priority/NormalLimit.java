package org.qsweep.internal.models.priority;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.FastMath;
import org.qsweep.distribution.Distribution;
import org.qsweep.internal.foundation.numeric.Quadrature;
import org.qsweep.internal.theory.workload.SolvedTime;
import org.qsweep.model.Result;
import org.qsweep.model.Solver;

/**
 * Zadorozhnyi's limiting distribution of the interruption time. Given a job's own service time T,
 * it is normal, with the mean and the variance of {@link ServiceSum}. Negative values count as 0.
 */
final class NormalLimit implements Solver<PreemptiveServer> {
  /** The normal distribution has no weight beyond so many deviations. */
  private static final double REACH = 9;

  /** A distribution with more break points is a sample, and is summed over and not integrated. */
  private static final int MOST_BREAKS = 16;

  /** A larger sample is thinned to so many of its quantiles. */
  private static final int MOST_ATOMS = 4096;

  @Override
  public String name() {
    return "normal-limit";
  }

  @Override
  public Kind kind() {
    return Kind.APPROXIMATION;
  }

  @Override
  public String description() {
    return "assumes that the interruption time is normal, given the job's service time";
  }

  @Override
  public boolean givesLaw() {
    return true;
  }

  @Override
  public double cost(PreemptiveServer station) {
    return 3e6;
  }

  @Override
  public Optional<String> declines(PreemptiveServer station) {
    return PreemptiveServer.lacksVariance(
            station.high().arrival(), "which the normal approximation needs")
        .or(
            () ->
                PreemptiveServer.lacksVariance(
                    station.high().service(), "which the normal approximation needs"));
  }

  @Override
  public void solve(PreemptiveServer station, Result result) {
    ScaledTimes low = station.low().service();
    Distribution service = low.shape().scaled(low.scale());
    double mean = station.stretch();
    double variance = station.stretchVariance();
    if (variance == 0) {
      result.putLaw(Metrics.TIME, service.scaled(mean));
      return;
    }
    // The deviations by which the mean at the service t lies above z. It grows with t.
    DoubleBinaryOperator lead =
        (t, z) -> t == 0 ? Double.NEGATIVE_INFINITY : (mean * t - z) / Math.sqrt(variance * t);
    DoubleUnaryOperator tail =
        service.breakpoints().length > MOST_BREAKS
            ? summed(service, lead)
            : z -> integrated(service, lead, mean, variance, z);
    result.putLaw(Metrics.TIME, SolvedTime.of(tail, mean * service.mean()));
  }

  /** P(Z &gt; z) = ∫ φ(u) P(T &gt; t(u)) du, where t(u) is the service whose lead is u. */
  private static double integrated(
      Distribution service, DoubleBinaryOperator lead, double mean, double variance, double z) {
    DoubleUnaryOperator weighted =
        u -> {
          double spread = u * Math.sqrt(variance);
          double root = Math.sqrt(spread * spread + 4 * mean * z);
          double rootOfT = u >= 0 ? (spread + root) / (2 * mean) : 2 * z / (root - spread);
          return FastMath.exp(-u * u / 2) * service.survival(rootOfT * rootOfT);
        };
    DoubleStream scales =
        DoubleStream.iterate(service.mean() / 4096, t -> t <= 64 * service.mean(), t -> 8 * t);
    double[] breaks =
        DoubleStream.concat(
                DoubleStream.of(0),
                DoubleStream.concat(scales, DoubleStream.of(service.breakpoints()))
                    .map(t -> lead.applyAsDouble(t, z)))
            .toArray();
    return Math.min(
        1, Quadrature.between(weighted, -REACH, REACH, breaks) / Math.sqrt(2 * Math.PI));
  }

  private static DoubleUnaryOperator summed(Distribution sample, DoubleBinaryOperator lead) {
    double[] all = sample.breakpoints();
    boolean thinned = all.length > MOST_ATOMS;
    double[] times =
        thinned
            ? IntStream.range(0, MOST_ATOMS)
                .mapToDouble(i -> sample.quantile((i + 0.5) / MOST_ATOMS))
                .toArray()
            : all;
    double[] masses = new double[times.length];
    Arrays.setAll(
        masses,
        i ->
            thinned
                ? 1.0 / MOST_ATOMS
                : (i == 0 ? 1 : sample.survival(times[i - 1])) - sample.survival(times[i]));
    return z -> {
      double sum = 0;
      for (int i = 0; i < times.length; i++) {
        sum += masses[i] * Erf.erfc(-lead.applyAsDouble(times[i], z) / Math.sqrt(2)) / 2;
      }
      return Math.min(1, sum);
    };
  }
}
