package org.qsweep.internal.theory.tails;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.qsweep.distribution.Distribution;
import org.qsweep.internal.foundation.numeric.Roots;

/**
 * A single-server queue with Lundberg's exponent θ, the root above 0 of E[e^θS]·E[e^−θA] = 1 for a
 * service S and a gap A. Long waits become rarer by e^−θ with each unit of time. Under services
 * tilted by θ and gaps tilted by −θ the queue is overloaded, in just the way that leads to a long
 * wait.
 */
public final class TiltedQueue {
  /** A table takes milliseconds, and the engine asks about each point several times. */
  private static final ThreadLocal<@Nullable TiltedQueue> LAST = new ThreadLocal<>();

  final Distribution gap;
  final Distribution service;
  final Tilts.Tilt tiltedGap;
  final Tilts.Tilt tiltedService;

  /** log(E[e^θS]·E[e^−θA]): 0 but for rounding, or below 0 where the root is too near to a pole. */
  final double logGrowth;

  private final double theta;
  private final double logMoment;
  private final boolean waits;

  private TiltedQueue(Distribution gap, Distribution service) {
    this.gap = gap;
    this.service = service;
    Tilts gaps = Tilts.of(gap);
    Tilts services = Tilts.of(service);
    DoubleUnaryOperator growth = t -> services.logMoment(t) + gaps.logMoment(-t);
    waits = services.most() > gaps.least();
    double root =
        waits
            ? Roots.increasing(
                t -> t == 0 ? -1 : Math.min(1, growth.applyAsDouble(t) / t / gap.mean()),
                0,
                1 / service.mean())
            : 1 / service.mean();
    // Just below the root the moments are finite, and a bound that rests on θ holds.
    theta = root * (1 - 1e-13);
    logMoment = services.logMoment(theta);
    logGrowth = growth.applyAsDouble(theta);
    tiltedGap = gaps.at(-theta);
    tiltedService = services.at(theta);
  }

  /** A stable queue, for which {@link #whyNot} has no reason. */
  public static TiltedQueue of(Distribution gap, Distribution service) {
    TiltedQueue last = LAST.get();
    if (last == null || !last.gap.equals(gap) || !last.service.equals(service)) {
      last = new TiltedQueue(gap, service);
      LAST.set(last);
    }
    return last;
  }

  /** Why a stable queue has no such exponent, if it has none. */
  public static Optional<String> whyNot(Distribution gap, Distribution service) {
    if (gap.isReplayed() || service.isReplayed()) {
      return Optional.of("it needs independent times, but a trace is replayed");
    }
    if (service.hasHeavyTail()) {
      return Optional.of(
          "it needs a service time with a light tail; lognormal, Pareto and Weibull with an scv above 1 have heavy ones");
    }
    return of(gap, service).waits
        ? Optional.empty()
        : Optional.of(
            "no job ever waits, since no service time is longer than a time between arrivals");
  }

  public double theta() {
    return theta;
  }

  /** log E[e^θS]. */
  public double logMoment() {
    return logMoment;
  }

  /** The rough number of jobs in which the tilted queue builds up this much work. */
  double jobsToReach(double work) {
    return 1 + (work + 1 / theta) / (tiltedService.mean() - tiltedGap.mean());
  }
}
