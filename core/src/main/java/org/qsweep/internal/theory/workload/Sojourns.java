package org.qsweep.internal.theory.workload;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;
import org.qsweep.distribution.Distribution;
import org.qsweep.internal.foundation.numeric.Quadrature;
import org.qsweep.internal.foundation.numeric.Roots;
import org.qsweep.internal.theory.queueing.MultiServer;

/** The time from a job's arrival to its end in one FIFO queue. */
public final class Sojourns {
  /** The rough nanoseconds that a distribution from the grid takes. */
  public static final double GRID_COST = Extrapolation.COST;

  private static final double MAX_GRID_LOAD = 0.99999;

  private Sojourns() {}

  /** Why the grid cannot give the mean for this load and service, if it cannot. */
  public static Optional<String> beyondGrid(double load, Distribution service) {
    if (service.tailIndex() <= 2) {
      return Optional.of("it needs the second moment of the service time, which is infinite");
    }
    return load > MAX_GRID_LOAD
        ? Optional.of("its grid cannot resolve a load above 0.99999")
        : Optional.empty();
  }

  /** In M/M/N: the service and, with Erlang's probability, an exponential wait. */
  public static SolvedTime ofMultiServer(int servers, double load, double meanService) {
    return afterExponentialWait(
        MultiServer.erlangC(servers, load), servers * (1 - load), meanService);
  }

  /**
   * An exponential service and, with the probability {@code waiting}, an exponential wait.
   *
   * @param rate of the wait, as a multiple of the service's
   */
  public static SolvedTime afterExponentialWait(double waiting, double rate, double meanService) {
    return SolvedTime.of(
        time -> {
          double x = time / meanService;
          double apart = Math.abs(rate - 1);
          double overlap = apart == 0 ? x : -FastMath.expm1(-apart * x) / apart;
          return FastMath.exp(-x) + waiting * overlap * FastMath.exp(-Math.min(1, rate) * x);
        },
        meanService * (1 + waiting / rate));
  }

  /** In GI/G/1: in closed form for exponential service, and else from the grid. */
  public static SolvedTime ofSingleServer(Distribution gap, Distribution service) {
    if (service.isExponential()) {
      return SolvedTime.of(Distribution.exponential(1 / exponentialRate(gap, service.mean())));
    }
    GridTime time = GridTime.of(service);
    return LatticeTime.of(onGrid(gap, time, time), List.of(gap, service));
  }

  /**
   * In a queue whose server is held for the {@code heldRank}-th shortest of {@code count} service
   * times, and whose job ends with the {@code rank}-th shortest.
   */
  public static SolvedTime ofSplitMerge(
      Distribution gap, Distribution service, int rank, int heldRank, int count) {
    GridTime held = ranked(service, heldRank, count);
    return LatticeTime.of(
        onGrid(gap, held, rank == heldRank ? held : ranked(service, rank, count)),
        List.of(gap, service));
  }

  private static GridTime ranked(Distribution service, int rank, int count) {
    GridTime time = GridTime.of(service).distorted(new OrderStatistic(rank, count));
    return new GridTime(
        time.atoms().withMean(SolvedTime.of(service).ranked(rank, count).mean()), time.tail());
  }

  private static SolvedTime onGrid(Distribution gap, GridTime held, GridTime service) {
    GridQueue queue = new GridQueue(PointMasses.of(gap, held.atoms().mean()), held.atoms());
    return Extrapolation.of(points -> queue.delay(PointMasses.ZERO, points).plus(service));
  }

  /**
   * The sojourn in GI/M/1 is exponential. Its rate s makes the integral of exp(−sx) P(T &gt; x) the
   * mean service time; at a high load the complement of that equation keeps more digits.
   */
  public static double exponentialRate(Distribution gap, double meanService) {
    double mean = gap.mean();
    double poisson = (mean - meanService) / mean / meanService;
    if (gap.isExponential()) {
      return poisson;
    }
    double[] breaks = gap.breakpoints();
    DoubleUnaryOperator kept =
        s ->
            s == 0
                ? -mean
                : -Quadrature.toInfinity(
                    x -> FastMath.exp(-s * x) * gap.survival(x), 0, Math.min(mean, 1 / s), breaks);
    DoubleUnaryOperator lost =
        s ->
            s == 0
                ? 0
                : Quadrature.toInfinity(
                    x -> -FastMath.expm1(-s * x) * gap.survival(x), 0, mean, breaks);
    return meanService < mean / 2
        ? Roots.increasing(kept, -meanService, poisson)
        : Roots.increasing(lost, mean - meanService, poisson);
  }
}
