package org.qsweep.internal.models.queue;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.FastMath;
import org.qsweep.distribution.Distribution;
import org.qsweep.internal.foundation.numeric.Erlang;
import org.qsweep.internal.foundation.numeric.Piecewise;
import org.qsweep.internal.foundation.numeric.Quadrature;
import org.qsweep.model.Parameter;

/**
 * M/M/N with any patience and capacity, after Baccelli and Hébuterne, and Movaghar for the
 * capacity. The offered wait is that of a job with no limit to its patience. Let H(x) be the mean
 * of the lesser of x and a patience, and p the probability of N − 1 jobs. An arrival finds k jobs
 * waiting, and is offered the wait x, with the density λp exp(−Nμx) (λH(x))^k / k!.
 *
 * <p>That density, and its sum over k, have a concave logarithm, which is followed from its peak.
 */
final class OfferedWait {
  /** A density is cut where its logarithm has fallen by this much. */
  private static final double DEPTH = 60;

  private final ServerPool pool;
  private final double[] breaks;

  /** A density as exp(height) times a table whose peak is 1. */
  private record Hill(DoubleUnaryOperator shape, double height, double[] edges, double tolerance) {
    Piecewise times(DoubleUnaryOperator factor) {
      return Piecewise.fit(
          x -> shape.applyAsDouble(x) * factor.applyAsDouble(x),
          edges,
          tolerance,
          1e-4 * factor.applyAsDouble(edges[0]));
    }
  }

  private OfferedWait(ServerPool pool) {
    this.pool = pool;
    Distribution patience = pool.patience();
    breaks =
        patience == null
            ? new double[0]
            : Piecewise.edges(0, 1e4 * patience.mean(), 0, patience.mean(), patience.breakpoints());
  }

  static Optional<Exact.Plan> plan(ServerPool pool) {
    if (pool.isLossless()
        || pool.room() == 0
        || !pool.arrival().isExponential()
        || !pool.service().isExponential()) {
      return Optional.empty();
    }
    Distribution patience = pool.patience();
    double cost = 1e6 + (patience == null ? 0 : 1e5 * patience.breakpoints().length);
    return Optional.of(new Exact.Plan(cost, () -> new OfferedWait(pool).solve()));
  }

  /** Of the time for which a server is free, the share in which it is the only one. */
  static double lastServerShare(ServerPool pool) {
    return Erlang.b(pool.servers() - 1, pool.load() * pool.servers());
  }

  private double stays(double x) {
    Distribution patience = pool.patience();
    return patience == null ? 1 : patience.survival(x);
  }

  /** H(x). Far below the mean patience, the difference of two means has too few digits. */
  private double endured(double x) {
    Distribution patience = pool.patience();
    if (patience == null) {
      return x;
    }
    if (patience.isExponential()) {
      return -patience.mean() * FastMath.expm1(-x / patience.mean());
    }
    return x < 1e-3 * patience.mean()
        ? Quadrature.between(patience::survival, 0, x, breaks)
        : patience.mean() - patience.excess(x);
  }

  private SteadyState solve() {
    double share = lastServerShare(pool);
    if (share < 1e-290) {
      return SteadyState.withoutWaits(pool, 0, 1);
    }
    int room = pool.room();
    Hill hill = hill(y -> room == Parameter.INFINITE ? y : logSeries(y, room));
    Piecewise offered = hill.times(x -> 1);
    Piecewise longer = offered.tail();
    // Weights are relative to the peak of the density; "free" is that of finding a free server.
    double free = FastMath.exp(-hill.height()) / (pool.lambda() * share);
    double admitted = free + longer.at(0);
    double blocked = 0;
    if (pool.isBounded()) {
      Hill full = hill(y -> logTerm(y, room));
      blocked = FastMath.exp(full.height() - hill.height()) * full.times(x -> 1).tail().at(0);
    }
    double meanWait = offered.integral(this::endured) / admitted;
    Piecewise starts = hill.times(x -> stays(x) / admitted);
    double served = free / admitted + starts.integral(x -> 1);
    DoubleUnaryOperator tail = x -> stays(x) * longer.at(x) / admitted;
    double scale = meanWait > 0 ? meanWait * admitted / longer.at(0) : 1 / pool.fullRate();
    return new SteadyState(
        blocked / (blocked + admitted),
        admitted / (blocked + admitted),
        served,
        offered.integral(x -> 1 - stays(x)) / admitted,
        tail.applyAsDouble(0),
        meanWait,
        starts.integral(x -> x) / served,
        Optional.of(WaitDistributions.of(tail, free / admitted, starts, pool.service(), scale)));
  }

  /** The density exp(−Nμx) g(λH(x)), from the logarithm of g. */
  private Hill hill(DoubleUnaryOperator logFactor) {
    DoubleUnaryOperator log =
        x -> logFactor.applyAsDouble(pool.lambda() * endured(x)) - pool.fullRate() * x;
    double step = 1 / Math.max(pool.lambda(), pool.fullRate());
    double high = step;
    while (log.applyAsDouble(2 * high) > log.applyAsDouble(high)) {
      high *= 2;
    }
    double low = 0;
    for (high *= 2; high - low > step + 1e-12 * high; ) {
      double third = (high - low) / 3;
      if (log.applyAsDouble(low + third) < log.applyAsDouble(high - third)) {
        low += third;
      } else {
        high -= third;
      }
    }
    double peak = (low + high) / 2;
    double height = log.applyAsDouble(peak);
    double after = reach(far -> height - log.applyAsDouble(peak + far), step);
    double before = reach(far -> far < peak ? height - log.applyAsDouble(peak - far) : DEPTH, step);
    double[] edges =
        Piecewise.edges(Math.max(0, peak - before), peak + after, peak, after / 81, breaks);
    // The logarithm is a difference of terms of about this size, whose rounding a table cannot
    // beat.
    double size =
        Math.abs(height)
            + pool.fullRate() * (peak + after)
            + (pool.isBounded() ? 20 * Math.min(pool.room(), pool.lambda() * (peak + after)) : 0);
    double tolerance = WaitDistributions.TOLERANCE + 1e-15 * size;
    if (tolerance > 1e-6) {
      throw new ArithmeticException("the queue is too long for double-precision arithmetic");
    }
    return new Hill(x -> FastMath.exp(log.applyAsDouble(x) - height), height, edges, tolerance);
  }

  private static double reach(DoubleUnaryOperator fall, double step) {
    double far = step;
    while (fall.applyAsDouble(far) < DEPTH) {
      far *= 1.5;
    }
    return far;
  }

  /** log(y^k / k!). */
  private static double logTerm(double y, int k) {
    return k == 0 ? 0 : k * FastMath.log(Math.max(y, Double.MIN_NORMAL)) - Gamma.logGamma(k + 1.0);
  }

  /** The logarithm of the first {@code count} terms of the series of exp(y). */
  private static double logSeries(double y, int count) {
    if (y >= count) {
      return logTerm(y, count - 1) - FastMath.log(Erlang.b(count - 1, y));
    }
    double rest = 0;
    double term = FastMath.exp(logTerm(y, count) - y);
    for (int k = count + 1; term > 1e-18; k++) {
      rest += term;
      term *= y / k;
    }
    return y + FastMath.log1p(-rest);
  }
}
