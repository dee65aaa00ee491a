package org.qsweep.internal.models.varyingqueue;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.qsweep.distribution.Law;
import org.qsweep.internal.foundation.numeric.Piecewise;
import org.qsweep.internal.foundation.numeric.Roots;
import org.qsweep.model.Result;

/**
 * The waits of some jobs whose service and patience are exponential, at the rates μ and θ. All
 * their metrics follow from P(wait &gt; x), because a waiting job leaves at the rate θ whatever
 * else happens.
 */
final class Waits {
  /**
   * The error of the table, as a share of its value plus {@link #FLOOR} times the probability of
   * waiting.
   */
  private static final double TOLERANCE = 1e-7;

  private static final double FLOOR = 0.02;

  /** The table ends where the tail has fallen to this share of the probability of waiting. */
  private static final double END = 1e-10;

  /** Probabilities below this are the rounding of the forward equations. */
  private static final double NOISE = 1e-12;

  /** A service is taken to end within so many means, which are integrated in four parts. */
  private static final int LONGEST_SERVICE = 28;

  /** Beyond so many periods, a single period's change of servers hardly bends the tail. */
  static final int MOST_KINKS = 200;

  private final Workload workload;

  /** The waits at which the tail may have a kink. */
  private final double[] kinks;

  private final double waiting;
  private final Piecewise tail;

  /** The integral of the tail from x on. */
  private final Piecewise excess;

  private final double serviceLevel;

  private Waits(
      Workload workload, double[] kinks, double waiting, Piecewise tail, double serviceLevel) {
    this.kinks = kinks;
    this.workload = workload;
    this.waiting = waiting;
    this.tail = tail;
    this.excess = tail.tail();
    this.serviceLevel = serviceLevel;
  }

  /**
   * From the offered wait, which is that of a job with endless patience.
   *
   * @param offered the probability that it is longer than x
   * @param scale a short wait, from which the longest is sought
   * @param steady whether the servers never change. If they do, there is a kink at each whole
   *     number of periods
   */
  static Waits of(Workload workload, DoubleUnaryOperator offered, double scale, boolean steady) {
    DoubleUnaryOperator tail =
        x -> offered.applyAsDouble(x) * FastMath.exp(-workload.abandonRate() * x);
    double waiting = Math.min(1, tail.applyAsDouble(0));
    double end = 4 * scale;
    double notable = end;
    for (double left = tail.applyAsDouble(end);
        left > END * waiting + NOISE;
        left = tail.applyAsDouble(end)) {
      end *= 1.5;
      notable = left > 100 * TOLERANCE * waiting ? end : notable;
    }
    double[] kinks = kinks(workload, steady ? 0 : notable);
    return new Waits(
        workload,
        kinks,
        waiting,
        table(tail, Piecewise.edges(0, end, 0, end / 3, kinks), waiting),
        serviceLevel(workload, offered, steady));
  }

  private static double[] kinks(Workload workload, double until) {
    double length = workload.schedule().length();
    return IntStream.rangeClosed(1, (int) Math.min(MOST_KINKS, until / length))
        .mapToDouble(k -> k * length)
        .toArray();
  }

  private static Piecewise table(DoubleUnaryOperator tail, double[] edges, double waiting) {
    return Piecewise.fit(tail, edges, TOLERANCE, FLOOR * waiting + NOISE / TOLERANCE);
  }

  /**
   * The share of the jobs that neither wait longer than the target nor leave before it; NaN if
   * there is no target.
   */
  static double serviceLevel(Workload workload, DoubleUnaryOperator offered, boolean steady) {
    if (!workload.hasTarget()) {
      return Double.NaN;
    }
    double theta = workload.abandonRate();
    DoubleUnaryOperator tail = x -> offered.applyAsDouble(x) * FastMath.exp(-theta * x);
    double target = workload.target();
    double left = 0;
    if (theta > 0 && target > 0) {
      double[] edges =
          Piecewise.edges(
              0, target, 0, workload.service().mean() / 8, kinks(workload, steady ? 0 : target));
      left = theta * Piecewise.fit(tail, edges, TOLERANCE, FLOOR).integral(x -> 1);
    }
    return Math.max(0, 1 - tail.applyAsDouble(target) - left);
  }

  /** The waits of all these jobs together, where the shares add up to 1. */
  static Waits mixture(List<Waits> parts, double[] shares) {
    ToDoubleFunction<ToDoubleFunction<Waits>> mean =
        figure -> {
          double sum = 0;
          for (int i = 0; i < shares.length; i++) {
            sum += shares[i] * figure.applyAsDouble(parts.get(i));
          }
          return sum;
        };
    Workload workload = parts.get(0).workload;
    double waiting = Math.min(1, mean.applyAsDouble(each -> each.waiting));
    double[] ends = parts.stream().mapToDouble(each -> each.tail.end()).sorted().toArray();
    double[] kinks =
        parts.stream()
            .map(each -> each.kinks)
            .max(Comparator.comparingInt(each -> each.length))
            .orElseThrow();
    double[] edges = Piecewise.edges(0, ends[ends.length - 1], 0, ends[0] / 9, kinks);
    Piecewise tail = table(x -> mean.applyAsDouble(each -> each.tail.at(x)), edges, waiting);
    return new Waits(
        workload, kinks, waiting, tail, Math.min(1, mean.applyAsDouble(each -> each.serviceLevel)));
  }

  double mean() {
    return Math.max(0, excess.at(0));
  }

  private double abandoning() {
    return Math.min(1, workload.abandonRate() * mean());
  }

  double served() {
    return 1 - abandoning();
  }

  double serviceLevel() {
    return serviceLevel;
  }

  double waiting() {
    return waiting;
  }

  void report(Result result) {
    result.put(Metrics.WAIT_MEAN, mean());
    result.put(Metrics.WAIT_PROBABILITY, waiting);
    result.put(Metrics.ABANDONING, abandoning());
    if (workload.hasTarget()) {
      result.put(Metrics.SERVICE_LEVEL, serviceLevel);
    }
    result.putLaw(Metrics.WAIT, distribution(x -> x <= 0 ? waiting : tail.at(x), tail.end() / 16));
    // The few jobs that are served would be lost in the error of the table.
    if (served() > 1e3 * TOLERANCE) {
      double ofLeavers = workload.abandonRate() * tail.integral(x -> x);
      double response = Math.max(0, mean() - ofLeavers) / served() + workload.service().mean();
      result.put(Metrics.RESPONSE_MEAN, response);
      result.putLaw(Metrics.RESPONSE, distribution(this::responseTail, response));
    }
  }

  private static Law distribution(DoubleUnaryOperator survival, double scale) {
    return new Law() {
      @Override
      public double cdf(double x) {
        return x < 0 ? 0 : Math.max(0, Math.min(1, 1 - survival.applyAsDouble(x)));
      }

      @Override
      public double quantile(double p) {
        return Roots.increasing(this::cdf, p, scale);
      }
    };
  }

  /**
   * P(served, and later than x) = e^(−μx) + (μ − θ) ∫₀ˣ tail(y) e^(−μ(x − y)) dy − θ ∫ₓ^∞ tail(y)
   * dy.
   */
  private double responseTail(double x) {
    double mu = workload.serviceRate();
    double theta = workload.abandonRate();
    double[] sum = {0};
    double part = LONGEST_SERVICE / mu / 4;
    for (int k = 0; k < 4 && k * part < x; k++) {
      tail.nodes(
          x - (k + 1) * part,
          x - k * part,
          (y, weight) -> sum[0] += weight * FastMath.exp(-mu * (x - y)));
    }
    return (FastMath.exp(-mu * x) + (mu - theta) * sum[0] - theta * excess.at(x)) / served();
  }
}
