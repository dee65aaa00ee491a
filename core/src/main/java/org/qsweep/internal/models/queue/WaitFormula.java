package org.qsweep.internal.models.queue;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.FastMath;
import org.qsweep.internal.theory.queueing.MultiServer;
import org.qsweep.internal.theory.queueing.SingleServer;
import org.qsweep.model.Result;
import org.qsweep.model.Solver;

/**
 * A closed formula for the mean wait of a queue that serves every job.
 *
 * @param range what else it needs
 */
record WaitFormula(
    String name, Kind kind, String description, Range range, ToDoubleFunction<ServerPool> meanWait)
    implements Solver<ServerPool> {
  /** The systems that a formula is meant for. */
  enum Range {
    ANY,
    ONE_SERVER,
    MARKOVIAN
  }

  static final List<WaitFormula> ALL =
      List.of(
          new WaitFormula(
              "kingman",
              Kind.APPROXIMATION,
              "the heavy-traffic formula for one server",
              Range.ONE_SERVER,
              pool ->
                  SingleServer.kingman(
                      pool.load(),
                      pool.service().mean(),
                      pool.arrival().scv(),
                      pool.service().scv())),
          new WaitFormula(
              "kingman-bound",
              Kind.UPPER_BOUND,
              "Kingman's upper bound for one server",
              Range.ONE_SERVER,
              pool ->
                  pool.lambda()
                      * (pool.arrival().variance() + pool.service().variance())
                      / (2 * (1 - pool.load()))),
          new WaitFormula(
              "allen-cunneen",
              Kind.APPROXIMATION,
              "the wait of M/M/N times the mean of the two scvs",
              Range.ANY,
              WaitFormula::allenCunneen),
          new WaitFormula(
              "sakasegawa",
              Kind.APPROXIMATION,
              "the same, with a power of the load in place of Erlang C",
              Range.ANY,
              WaitFormula::sakasegawa),
          new WaitFormula(
              "kraemer",
              Kind.APPROXIMATION,
              "Kingman's formula with the factor of Kraemer and Langenbach-Belz",
              Range.ONE_SERVER,
              pool ->
                  SingleServer.kraemer(
                      pool.load(),
                      pool.service().mean(),
                      pool.arrival().scv(),
                      pool.service().scv())),
          new WaitFormula(
              "whitt",
              Kind.APPROXIMATION,
              "Allen-Cunneen with Whitt's correction of 1993",
              Range.ANY,
              WaitFormula::whitt),
          new WaitFormula(
              "halfin-whitt",
              Kind.APPROXIMATION,
              "the limit of M/M/N for many servers",
              Range.MARKOVIAN,
              pool -> halfinWhitt(pool) / (pool.fullRate() * (1 - pool.load()))));

  @Override
  public Optional<String> declines(ServerPool pool) {
    if (range == Range.ONE_SERVER && pool.servers() > 1) {
      return Optional.of("it needs one server");
    }
    if (!pool.isLossless()) {
      return Optional.of("it does not model a capacity or patience");
    }
    if (range == Range.MARKOVIAN
        && !(pool.arrival().isExponential() && pool.service().isExponential())) {
      return Optional.of("it needs exponential distributions");
    }
    return Double.isFinite(pool.variability())
        ? Optional.empty()
        : Optional.of(
            "it needs the variances of the arrival and service distributions, and one is infinite");
  }

  @Override
  public void solve(ServerPool pool, Result result) {
    Metrics.putWait(result, pool, meanWait.applyAsDouble(pool));
    if (range == Range.MARKOVIAN) {
      result.put(Metrics.WAIT_PROBABILITY, halfinWhitt(pool));
    }
  }

  private static double allenCunneen(ServerPool pool) {
    return pool.variability()
        * MultiServer.meanWait(pool.servers(), pool.load(), pool.service().mean());
  }

  private static double sakasegawa(ServerPool pool) {
    double waiting = FastMath.pow(pool.load(), Math.sqrt(2.0 * pool.servers() + 2) - 1);
    return pool.variability() * waiting / (pool.fullRate() * (1 - pool.load()));
  }

  /**
   * Whitt, "Approximations for the GI/G/m queue": φ₁ corrects M/D/N, and φ₃ corrects D/M/N. His
   * interpolation for other distributions reaches φ₁ but not φ₃, so D/M/N takes that directly.
   */
  private static double whitt(ServerPool pool) {
    double v = pool.variability();
    if (v == 0) {
      return 0;
    }
    double n = pool.servers();
    double load = pool.load();
    double a = pool.arrival().scv();
    double s = pool.service().scv();
    double gamma =
        Math.min(0.24, (1 - load) * (n - 1) * (Math.sqrt(4 + 5 * n) - 2) / (16 * n * load));
    double phi1 = 1 + gamma;
    double phi3 = (1 - 4 * gamma) * FastMath.exp(-2 * (1 - load) / (3 * load));
    if (a == 0 && pool.service().isExponential()) {
      return phi3 * allenCunneen(pool);
    }
    double psi = v >= 1 ? 1 : FastMath.pow(Math.min(1, (phi1 + phi3) / 2), 2 * (1 - v));
    double phi =
        a >= s
            ? (4 * (a - s) * phi1 + s * psi) / (4 * a - 3 * s)
            : ((s - a) * phi3 + (s + 3 * a) * psi) / (2 * (a + s));
    return phi * allenCunneen(pool);
  }

  /** The probability of waiting, in the limit in which (1 − ρ)√N stays at β. */
  private static double halfinWhitt(ServerPool pool) {
    double beta = (1 - pool.load()) * Math.sqrt(pool.servers());
    double density = FastMath.exp(-beta * beta / 2) / Math.sqrt(2 * Math.PI);
    return density / (density + beta * Erf.erfc(-beta / Math.sqrt(2)) / 2);
  }
}
