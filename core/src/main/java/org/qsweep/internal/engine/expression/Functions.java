package org.qsweep.internal.engine.expression;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;
import org.qsweep.distribution.Distribution;
import org.qsweep.internal.foundation.numeric.Erlang;

/** The functions that expressions may call. Outside its domain a function is NaN. */
final class Functions {
  /** A function of so many arguments. */
  record Signature(int least, int most, ToDoubleFunction<double[]> body) {}

  static final Map<String, Signature> ALL =
      new TreeMap<>(
          Map.ofEntries(
              Map.entry(
                  "if",
                  new Signature(3, 3, x -> Double.isNaN(x[0]) ? x[0] : x[0] != 0 ? x[1] : x[2])),
              Map.entry(
                  "min", new Signature(2, 100, x -> DoubleStream.of(x).reduce(x[0], Math::min))),
              Map.entry(
                  "max", new Signature(2, 100, x -> DoubleStream.of(x).reduce(x[0], Math::max))),
              unary("abs", Math::abs),
              unary("sqrt", Math::sqrt),
              unary("exp", StrictMath::exp),
              unary("log", StrictMath::log),
              unary("sin", StrictMath::sin),
              unary("cos", StrictMath::cos),
              unary("gamma", Functions::gamma),
              Map.entry("choose", new Signature(2, 2, x -> choose(x[0], x[1]))),
              unary("floor", Math::floor),
              unary("ceil", Math::ceil),
              unary("harmonic", Functions::harmonic),
              Map.entry("erlang_b", new Signature(2, 2, x -> erlang(x[0], x[1], false))),
              Map.entry("erlang_c", new Signature(2, 2, x -> erlang(x[0], x[1], true))),
              unary("normal_cdf", Functions::normalCdf),
              unary("normal_quantile", Functions::normalQuantile)));

  /** The functions of a distribution, as in {@code service.quantile(0.99)}. */
  static final Map<String, ToDoubleBiFunction<Distribution, Double>> OF_DISTRIBUTION =
      new TreeMap<>(
          Map.of(
              "quantile", (time, p) -> p > 0 && p < 1 ? time.quantile(p) : Double.NaN,
              "cdf", (time, x) -> Double.isNaN(x) ? x : x < 0 ? 0 : x > 1e300 ? 1 : time.cdf(x),
              "moment",
                  (time, n) ->
                      n == 0
                          ? 1
                          : n > 0 && n <= 100 && n == Math.rint(n)
                              ? time.moment(n.intValue())
                              : Double.NaN));

  private static final double EULER = 0.5772156649015329;

  private Functions() {}

  private static Map.Entry<String, Signature> unary(String name, DoubleUnaryOperator body) {
    return Map.entry(name, new Signature(1, 1, x -> body.applyAsDouble(x[0])));
  }

  /** Euler's function. At a whole number it is the factorial, exactly while a double holds that. */
  private static double gamma(double x) {
    if (x > 172) {
      return Double.POSITIVE_INFINITY;
    } else if (x >= 1 && x == Math.rint(x)) {
      double factorial = 1;
      for (int i = 2; i < x; i++) {
        factorial *= i;
      }
      return factorial;
    }
    return x > 20 ? StrictMath.exp(Gamma.logGamma(x)) : x > -170 ? Gamma.gamma(x) : Double.NaN;
  }

  /** The ways to pick k of n things: 0 for a k outside 0 to n, and exact up to 10¹³. */
  private static double choose(double n, double k) {
    if (!(n >= 0 && n == Math.rint(n) && k == Math.rint(k) && Double.isFinite(n))) {
      return Double.NaN;
    }
    double fewer = Math.min(k, n - k);
    double ways = fewer < 0 ? 0 : 1;
    // It doubles at least with each step, so the loop is short.
    for (int i = 1; i <= fewer && Double.isFinite(ways); i++) {
      ways = ways < 1e290 ? ways * (n - fewer + i) / i : ways / i * (n - fewer + i);
    }
    return ways;
  }

  /** 1 + 1/2 + … + 1/k, continued between the whole numbers by the digamma function. */
  private static double harmonic(double k) {
    if (!(k >= 0)) {
      return Double.NaN;
    }
    double sum = 0;
    if (k <= 100 && k == Math.rint(k)) {
      for (int i = (int) k; i > 0; i--) {
        sum += 1.0 / i;
      }
      return sum;
    }
    double x = k;
    while (x < 100) {
      sum -= 1 / ++x;
    }
    double y = 1 / (x * x);
    return sum + StrictMath.log(x) + EULER + 0.5 / x - y * (1.0 / 12 - y * (1.0 / 120 - y / 252));
  }

  private static double erlang(double servers, double offered, boolean waits) {
    if (!(servers >= 0
        && offered >= 0
        && servers == Math.rint(servers)
        && Double.isFinite(offered))) {
      return Double.NaN;
    } else if (servers > Integer.MAX_VALUE) {
      return Double.isInfinite(servers) ? 0 : Double.NaN;
    }
    // Adding 0 turns −0 into 0.
    return !waits
        ? Erlang.b((int) servers, offered + 0.0)
        : offered >= servers ? 1 : Erlang.c((int) servers, offered / servers + 0.0);
  }

  private static double normalCdf(double x) {
    return Double.isNaN(x) ? x : Erf.erfc(-x / Math.sqrt(2)) / 2;
  }

  /** Newton's method on the logarithm, which keeps its digits far into the tail. */
  private static double normalQuantile(double p) {
    if (!(p > 1e-300 && p < 1)) {
      return Double.NaN;
    } else if (p >= 0.5) {
      return p == 0.5 ? 0 : -normalQuantile(1 - p);
    }
    double x = -Math.sqrt(-2 * StrictMath.log(p));
    for (int step = 0; step < 8; step++) {
      double cdf = normalCdf(x);
      x -= StrictMath.log(cdf / p) * cdf * Math.sqrt(2 * Math.PI) * StrictMath.exp(x * x / 2);
    }
    return x;
  }
}
