package org.qsweep.internal.engine.measure;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.qsweep.distribution.Law;

/**
 * Points of a distribution function, at its percentiles and further into the tail. A count that has
 * no more values than that has a point at each.
 */
public record Curve(String quantity, double[] x, double[] cdf) {
  private static final double[] LEVELS =
      DoubleStream.concat(
              IntStream.rangeClosed(1, 99).mapToDouble(percent -> percent / 100.0),
              DoubleStream.of(0.995, 0.998, 0.999, 0.9995, 0.9999))
          .toArray();

  /** The most points that a curve has. */
  public static final int POINTS = LEVELS.length;

  static Curve of(String quantity, Law distribution) {
    double[] x =
        DoubleStream.of(LEVELS)
            .map(distribution::quantile)
            .filter(Double::isFinite)
            .distinct()
            .toArray();
    if (distribution.isDiscrete() && x.length > 0) {
      double first = distribution.quantile(1 - LEVELS[POINTS - 1]);
      double last = x[x.length - 1];
      x =
          last - first < POINTS
              ? DoubleStream.iterate(first, count -> count <= last, count -> count + 1).toArray()
              : x;
    }
    return new Curve(quantity, x, DoubleStream.of(x).map(distribution::cdf).toArray());
  }

  static Curve unpack(String quantity, double[] packed) {
    int n = packed.length / 2;
    return new Curve(quantity, Arrays.copyOf(packed, n), Arrays.copyOfRange(packed, n, 2 * n));
  }

  double[] pack() {
    return DoubleStream.concat(DoubleStream.of(x), DoubleStream.of(cdf)).toArray();
  }
}
