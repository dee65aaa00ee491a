package org.qsweep.internal.engine.statistics;

import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * A value with its standard error and the reach of its 95% interval to each side. They are 0 for a
 * deterministic value, and NaN for a random one with a single replication.
 *
 * @param replications 0 for a deterministic value
 * @param warning why the interval cannot be trusted and what to change; else empty
 */
public record Interval(
    double value,
    double standardError,
    double below,
    double above,
    int replications,
    String warning) {
  private Interval(double value, double standardError, double halfWidth, int replications) {
    this(value, standardError, halfWidth, halfWidth, replications, "");
  }

  /** A value without sampling error. */
  public static Interval exact(double value) {
    return new Interval(value, 0, 0, 0);
  }

  /** The mean of independent replications, with Student's interval. */
  public static Interval ofMean(double[] values) {
    return around(mean(values), values);
  }

  /**
   * A pooled estimate whose error is judged by how the replications' own estimates lie around it
   * (sectioning).
   */
  public static Interval around(double pooled, double[] values) {
    int n = values.length;
    if (n < 2) {
      return new Interval(pooled, Double.NaN, Double.NaN, n);
    }
    double scale = 0;
    for (double value : values) {
      scale = Math.max(scale, Math.abs(value - pooled));
    }
    double squares = 0;
    for (double value : values) {
      double deviation = scale == 0 ? 0 : (value - pooled) / scale;
      squares += deviation * deviation;
    }
    double error = scale * Math.sqrt(squares / (n - 1) / n);
    return new Interval(pooled, error, CriticalValues.student(0.975, n - 1) * error, n);
  }

  /** A function of the pooled means, with the jackknife's error. Rows are replications. */
  public static Interval ofMoments(double[][] moments, ToDoubleFunction<double[]> function) {
    int n = moments.length;
    double[] pooled = new double[moments[0].length];
    for (int k = 0; k < pooled.length; k++) {
      int column = k;
      pooled[k] = mean(Stream.of(moments).mapToDouble(row -> row[column]).toArray());
    }
    double value = function.applyAsDouble(pooled);
    double[] pseudo = new double[n];
    for (int r = 0; r < n && n > 1; r++) {
      double[] rest = new double[pooled.length];
      for (int k = 0; k < rest.length; k++) {
        rest[k] = pooled[k] + (pooled[k] - moments[r][k]) / (n - 1);
      }
      pseudo[r] = value + (n - 1) * (value - function.applyAsDouble(rest));
    }
    Interval spread = ofMean(pseudo);
    return new Interval(value, spread.standardError, spread.halfWidth(), n);
  }

  private static double mean(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value - values[0];
    }
    return values[0] + sum / values.length;
  }

  public boolean isRandom() {
    return replications > 0;
  }

  /** This interval with a warning, unless it has one already. */
  public Interval warned(String why) {
    return isWarned() ? this : new Interval(value, standardError, below, above, replications, why);
  }

  /** This interval with its two sides multiplied. */
  public Interval stretched(double down, double up) {
    return new Interval(value, standardError, down * below, up * above, replications, warning);
  }

  /** This interval with an independent error of this share of its value. */
  public Interval blurred(double share) {
    double error = share * Math.abs(value);
    return error == 0
        ? this
        : new Interval(
            value,
            StrictMath.hypot(standardError, error),
            StrictMath.hypot(below, 2 * error),
            StrictMath.hypot(above, 2 * error),
            replications,
            warning);
  }

  /** This interval, if need be extended so far up, or down if that is negative. */
  public Interval reaching(double reach) {
    return new Interval(
        value,
        standardError,
        Math.max(below, -reach),
        Math.max(above, reach),
        replications,
        warning);
  }

  /** This interval, cut to the range that its metric can have. */
  public Interval within(double least, double most) {
    double inside = Math.max(least, Math.min(most, value));
    return new Interval(
        inside,
        standardError,
        reach(inside, below, least),
        reach(inside, above, most),
        replications,
        warning);
  }

  /** A side that ends at an edge or before it, even after rounding. */
  private static double reach(double from, double side, double edge) {
    double room = Math.abs(edge - from);
    boolean overshoots = edge > from ? from + room > edge : from - room < edge;
    return Math.min(side, overshoots ? Math.nextDown(room) : room);
  }

  /** The interval for one of so many looks, which share the 5% of error equally. */
  public Interval atOneOf(int looks) {
    if (looks == 1 || replications < 2) {
      return this;
    }
    double factor =
        CriticalValues.student(1 - 0.025 / looks, replications - 1)
            / CriticalValues.student(0.975, replications - 1);
    return stretched(factor, factor);
  }

  /** Whether no verdict may rest on it. */
  public boolean isWarned() {
    return !warning.isEmpty();
  }

  /** The longer of its two sides. */
  public double halfWidth() {
    return Math.max(below, above);
  }

  public double low() {
    return value - below;
  }

  public double high() {
    return value + above;
  }
}
