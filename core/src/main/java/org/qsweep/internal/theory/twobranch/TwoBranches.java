package org.qsweep.internal.theory.twobranch;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;
import org.qsweep.distribution.Law;
import org.qsweep.internal.foundation.numeric.Roots;
import org.qsweep.internal.foundation.text.Numbers;

/**
 * The exact steady state of two FIFO M/M/N queues that receive the same Poisson arrivals.
 *
 * <p>It is solved twice, with truncations chosen for 9 and for 12 digits, and further until two
 * solutions agree to {@link #TOLERANCE}. Each thread keeps its last solution, which also serves the
 * mirrored system and any unit of time.
 */
public final class TwoBranches {
  /** The most that {@link #error} can be. */
  public static final double TOLERANCE = 1e-8;

  private static final double MOST_LOAD = 0.9999;
  private static final long MOST_UNKNOWNS = 4_000_000;
  private static final int USUAL_DIGITS = 12;
  private static final int MOST_DIGITS = 18;
  private static final int DIGITS_A_ROUND = 3;

  private static final Comparator<MarkovQueue> ORDER =
      Comparator.comparingInt(MarkovQueue::servers).thenComparingDouble(MarkovQueue::load);

  private record Checked(List<MarkovQueue> stations, Solution solution, double error) {}

  private static final ThreadLocal<@Nullable Checked> LAST = new ThreadLocal<>();

  private final double arrivalRate;
  private final Solution solution;
  private final double error;

  private TwoBranches(double arrivalRate, Checked checked) {
    this.arrivalRate = arrivalRate;
    this.solution = checked.solution();
    this.error = checked.error();
  }

  /**
   * Solves a system that {@link #declines} accepts, and in whose queues a job waits with a
   * probability above 1e-100.
   */
  public static TwoBranches solve(double arrivalRate, MarkovQueue a, MarkovQueue b) {
    List<MarkovQueue> stations = ordered(a, b);
    Checked last = LAST.get();
    if (last == null || !last.stations().equals(stations)) {
      LAST.remove();
      last = check(stations);
      LAST.set(last);
    }
    return new TwoBranches(arrivalRate, last);
  }

  private static List<MarkovQueue> ordered(MarkovQueue a, MarkovQueue b) {
    return ORDER.compare(a, b) <= 0 ? List.of(a, b) : List.of(b, a);
  }

  private static Checked check(List<MarkovQueue> stations) {
    Solution rough = new Solution(stations.get(0), stations.get(1), USUAL_DIGITS - DIGITS_A_ROUND);
    for (int digits = USUAL_DIGITS; digits <= MOST_DIGITS; digits += DIGITS_A_ROUND) {
      Solution fine = new Solution(stations.get(0), stations.get(1), digits);
      double error = fine.distance(rough);
      if (error <= TOLERANCE) {
        return new Checked(stations, fine, error);
      }
      rough = fine;
    }
    throw new ArithmeticException("the joint distribution of the queue lengths did not converge");
  }

  /** Why the system is too large to solve, if it is. */
  public static Optional<String> declines(MarkovQueue a, MarkovQueue b) {
    if (Math.max(a.load(), b.load()) > MOST_LOAD * (1 + 1e-14)) {
      return Optional.of("a load is above this method's maximum of " + Numbers.exact(MOST_LOAD));
    }
    return unknowns(a, b) <= MOST_UNKNOWNS
        ? Optional.empty()
        : Optional.of(
            "this many servers need "
                + Numbers.count(unknowns(a, b))
                + " unknowns, above this method's maximum of "
                + Numbers.count(MOST_UNKNOWNS));
  }

  private static long unknowns(MarkovQueue a, MarkovQueue b) {
    return (long) QueueBasis.size(a, USUAL_DIGITS) * QueueBasis.size(b, USUAL_DIGITS);
  }

  /** The rough nanoseconds of a solution and of a hundred values of the wait's distribution. */
  public static double cost(MarkovQueue a, MarkovQueue b) {
    double cost = 150_000 + 500.0 * unknowns(a, b) * Dependence.shifts(a, b).length;
    for (MarkovQueue station : List.of(a, b)) {
      cost +=
          10.0 * LineBasis.longest(station.load()) * LineBasis.size(station.load(), USUAL_DIGITS);
    }
    return cost;
  }

  /** A key that the systems share which one solution serves. */
  public static String key(MarkovQueue a, MarkovQueue b) {
    return ordered(a, b).stream()
        .map(each -> each.servers() + "@" + Double.toHexString(each.load()))
        .collect(Collectors.joining(" "));
  }

  /** The correlation of a job's two sojourns. */
  public double correlation() {
    return solution.correlation();
  }

  /** The mean of {@link #waitDistribution}. */
  public double waitMean() {
    return solution.waitMean() / arrivalRate;
  }

  /** The distribution of the time between the ends of a job's two sojourns. */
  public Law waitDistribution() {
    return new Scaled(solution::waitSurvival, solution.waitMean(), arrivalRate);
  }

  /** The mean of {@link #responseDistribution}. */
  public double responseMean() {
    return solution.responseMean() / arrivalRate;
  }

  /** The distribution of the longer sojourn. */
  public Law responseDistribution() {
    return new Scaled(solution::responseSurvival, solution.responseMean(), arrivalRate);
  }

  /**
   * How far the last two solutions differ in the correlation, in the wait's distribution function,
   * and relatively in its mean. The finer one is reported, so its error is as a rule far smaller.
   */
  public double error() {
    return error;
  }

  /** A distribution in the user's unit of time. */
  private record Scaled(DoubleUnaryOperator survival, double mean, double rate) implements Law {
    @Override
    public double cdf(double x) {
      return unscaled(x * rate);
    }

    @Override
    public double quantile(double p) {
      return Roots.increasing(this::unscaled, p, -2 * mean * FastMath.log1p(-p)) / rate;
    }

    private double unscaled(double x) {
      if (x <= 0 || x > 1000 * mean) {
        return x <= 0 ? 0 : 1;
      }
      return Math.max(0, Math.min(1, 1 - survival.applyAsDouble(x)));
    }
  }
}
