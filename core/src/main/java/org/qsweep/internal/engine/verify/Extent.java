package org.qsweep.internal.engine.verify;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The region of a limit: a range of values on every axis, with both ends included.
 *
 * @param ends those that can move inwards
 */
record Extent(List<Scale> scales, List<End> ends, double[] low, double[] high)
    implements Serializable {
  /** So that a range of one value still counts for something when regions are compared. */
  private static final double THINNEST = 0.01;

  /** The upper end that some axes share, or the lower end of one. */
  record End(List<Integer> axes, boolean isUpper) implements Serializable {}

  boolean contains(double[] point) {
    for (int a = 0; a < point.length; a++) {
      if (point[a] < low[a] || point[a] > high[a]) {
        return false;
      }
    }
    return true;
  }

  boolean contains(Extent other) {
    return contains(other.low) && contains(other.high);
  }

  double[] draw(SplittableRandom random) {
    double[] point = new double[low.length];
    for (int a = 0; a < point.length; a++) {
      point[a] = scales.get(a).draw(low[a], high[a], random);
    }
    return point;
  }

  /** The points in it; infinite if it has a range of real numbers. */
  double count() {
    return IntStream.range(0, low.length)
        .mapToDouble(a -> scales.get(a).count(low[a], high[a]))
        .reduce(1, (a, b) -> a * b);
  }

  /** One of those points, counted from 0. */
  double[] nth(long index) {
    double[] point = new double[low.length];
    long rest = index;
    for (int a = 0; a < point.length; a++) {
      long values = (long) scales.get(a).count(low[a], high[a]);
      point[a] = scales.get(a).nth(low[a], high[a], rest % values);
      rest /= values;
    }
    return point;
  }

  /** The point in it that is nearest to another. */
  double[] nearest(double[] point) {
    double[] inside = new double[low.length];
    Arrays.setAll(inside, a -> scales.get(a).within(point[a], low[a], high[a]));
    return inside;
  }

  /** The point at which all its movable ends meet, at the least value of the other axes. */
  double[] corner() {
    double[] corner = low.clone();
    ends.stream().filter(End::isUpper).forEach(end -> end.axes.forEach(a -> corner[a] = high[a]));
    return nearest(corner);
  }

  /**
   * This region without some points; none if no end can move past one of them. The innermost point
   * goes first, and each moves the end that costs the least volume.
   *
   * @param margin the share of what is left by which an end of real numbers moves further
   */
  Optional<Extent> without(List<double[]> bad, double margin) {
    Optional<Extent> left = Optional.of(this);
    for (double[] point : bad.stream().sorted(Comparator.comparingDouble(this::depth)).toList()) {
      if (left.isPresent() && left.get().contains(point)) {
        Extent before = left.get();
        left =
            ends.stream()
                .flatMap(end -> before.cut(end, point, margin).stream())
                .max(Comparator.comparingDouble(Extent::volume));
      }
    }
    return left;
  }

  private Optional<Extent> cut(End end, double[] point, double margin) {
    int outermost = end.axes.stream().max(Comparator.comparingDouble(a -> point[a])).orElseThrow();
    Scale scale = scales.get(outermost);
    double bad = point[outermost];
    double start = end.isUpper ? low[outermost] : Math.min(high[outermost], scale.greatest());
    if (end.isUpper ? bad <= start : bad >= high[outermost]) {
      return Optional.empty();
    }
    double past =
        margin == 0 || scale.isWhole() || Double.isInfinite(bad)
            ? bad
            : scale.at(scale.place(bad) + margin * (scale.place(start) - scale.place(bad)));
    double value = scale.roundPast(past, end.isUpper);
    double[] lower = low.clone();
    double[] upper = high.clone();
    for (int a : end.axes) {
      if (end.isUpper) {
        double shared = Math.min(scales.get(a).greatest(), Math.max(value, start));
        upper[a] = Math.min(high[a], scales.get(a).isWhole() ? Math.floor(shared) : shared);
      } else {
        lower[a] = Math.min(value, high[a]);
      }
      if (lower[a] > upper[a]) {
        return Optional.empty();
      }
    }
    return Optional.of(new Extent(scales, ends, lower, upper));
  }

  /** How far a point lies from the side at which limits start. */
  private double depth(double[] point) {
    double depth = 0;
    for (End end : ends) {
      for (int a : end.axes) {
        depth += (end.isUpper ? 1 : -1) * scales.get(a).place(point[a]);
      }
    }
    return depth;
  }

  double volume() {
    double volume = 1;
    for (int a = 0; a < low.length; a++) {
      Scale scale = scales.get(a);
      volume *=
          scale.isWhole()
              ? scale.count(low[a], high[a])
              : THINNEST + scale.place(high[a]) - scale.place(low[a]);
    }
    return volume;
  }
}
