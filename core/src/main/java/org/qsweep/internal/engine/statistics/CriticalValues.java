package org.qsweep.internal.engine.statistics;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;
import org.qsweep.internal.foundation.numeric.PoissonWeights;
import org.qsweep.internal.foundation.numeric.Roots;

/** Tail probabilities, and critical values that are computed once. */
public final class CriticalValues {
  private record Key(char family, double level, int dimension, long degrees) {}

  private static final Map<Key, Double> KNOWN = new ConcurrentHashMap<>();

  private CriticalValues() {}

  /** The quantile of Student's t at a level above one half. */
  public static double student(double level, long degrees) {
    return KNOWN.computeIfAbsent(
        new Key('t', level, 1, degrees),
        key -> Roots.increasing(t -> -studentTail(t, (double) degrees), level - 1, 2));
  }

  /** The value that χ² exceeds with probability alpha. */
  public static double chiSquare(double alpha, int degrees) {
    return KNOWN.computeIfAbsent(
        new Key('c', alpha, 1, degrees),
        key -> Roots.increasing(x -> -chiSquareTail(x, degrees), -alpha, degrees));
  }

  /** The value that F exceeds with probability alpha. */
  public static double fisher(double alpha, int top, long bottom) {
    return KNOWN.computeIfAbsent(
        new Key('f', alpha, top, bottom),
        key -> Roots.increasing(f -> -fisherTail(f, top, (double) bottom), -alpha, 2));
  }

  /** P(T &gt; t). */
  public static double studentTail(double t, double degrees) {
    double half = fisherTail(t * t, 1, degrees) / 2;
    return t >= 0 ? half : 1 - half;
  }

  /** P(χ² &gt; x). */
  public static double chiSquareTail(double x, double degrees) {
    // Far out the continued fraction overflows, and the answer is below the least double.
    return x > 10 * degrees + 3000 ? 0 : Gamma.regularizedGammaQ(degrees / 2, x / 2);
  }

  /** P(F &gt; f). */
  public static double fisherTail(double f, double top, double bottom) {
    return Beta.regularizedBeta(bottom / (bottom + top * f), bottom / 2, top / 2);
  }

  /** P(χ² &gt; x) for a noncentral χ²: a Poisson mixture of central ones. */
  public static double noncentralTail(double x, int degrees, double noncentrality) {
    double mean = noncentrality / 2;
    if (mean == 0) {
      return chiSquareTail(x, degrees);
    }
    if (Math.sqrt(noncentrality) > Math.sqrt(x) + 9) {
      return 1; // One component alone exceeds x, but for a chance below 1e-18.
    }
    PoissonWeights counts = PoissonWeights.of(mean);
    double shape = degrees / 2.0 + counts.first();
    double tail = chiSquareTail(x, 2 * shape);
    double step = StrictMath.exp(shape * StrictMath.log(x / 2) - x / 2 - Gamma.logGamma(shape + 1));
    double sum = 0;
    for (double weight : counts.p()) {
      sum += weight * tail;
      tail += step;
      shape++;
      step *= x / 2 / shape;
    }
    return Math.min(1, sum);
  }
}
