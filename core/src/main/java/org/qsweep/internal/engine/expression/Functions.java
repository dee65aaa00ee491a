package org.qsweep.internal.engine.expression;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.special.Erf;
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
              unary("floor", Math::floor),
              unary("ceil", Math::ceil),
              unary("harmonic", Functions::harmonic),
              Map.entry("erlang_b", new Signature(2, 2, x -> erlang(x[0], x[1], false))),
              Map.entry("erlang_c", new Signature(2, 2, x -> erlang(x[0], x[1], true))),
              unary("normal_cdf", Functions::normalCdf),
              unary("normal_quantile", Functions::normalQuantile)));

  private static final double EULER = 0.5772156649015329;

  private Functions() {}

  private static Map.Entry<String, Signature> unary(String name, DoubleUnaryOperator body) {
    return Map.entry(name, new Signature(1, 1, x -> body.applyAsDouble(x[0])));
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
