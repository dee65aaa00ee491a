package org.qsweep.internal.engine.statistics;

import java.io.Serializable;
import java.util.Arrays;

/** How wrong one method is on one metric, over many points. */
public final class ErrorSummary implements Serializable {
  /** The shares that are counted: errors within 1%, 5% and 10%. */
  private static final double[] BANDS = {0.01, 0.05, 0.1};

  /** An error of exactly a band is within it, whichever way it was rounded. */
  private static final double ROUNDING = 1 + 1e-12;

  private final MergeableSample errors;
  private final MergeableSample reaches;
  private final long[] within = new long[BANDS.length];
  private long warned;

  private double worst = Double.NaN;
  private String worstPoint = "";

  /**
   * A row of the table {@code summary}. With no points, every figure is NaN.
   *
   * @param worstPoint its key
   * @param noise the median half-width of the errors' intervals; NaN if none has one
   * @param warned the errors that were left out
   */
  public record Figures(
      long points,
      double mean,
      double median,
      double p95,
      double worst,
      String worstPoint,
      double within1,
      double within5,
      double within10,
      double noise,
      long warned) {}

  /** Past so many errors, percentiles are read from a histogram, in a fixed space. */
  public ErrorSummary(long mostKept) {
    errors = new MergeableSample(mostKept);
    reaches = new MergeableSample(mostKept);
  }

  /** Counts an error; {@code halfWidth} is NaN if it has no interval. */
  public void add(String point, double error, double halfWidth) {
    compare(point, error);
    errors.add(error);
    if (Double.isFinite(halfWidth)) {
      reaches.add(halfWidth);
    }
    for (int b = 0; b < BANDS.length; b++) {
      within[b] += Math.abs(error) <= BANDS[b] * ROUNDING ? 1 : 0;
    }
  }

  /** Counts an error whose interval has a warning. It enters no figure. */
  public void leaveOut() {
    warned++;
  }

  private void compare(String point, double error) {
    if (errors.count() == 0 || Math.abs(error) > Math.abs(worst)) {
      worst = error;
      worstPoint = point;
    }
  }

  /** Counts the errors of the points that follow these. */
  public void addAll(ErrorSummary next) {
    compare(next.worstPoint, next.worst);
    errors.addAll(next.errors);
    reaches.addAll(next.reaches);
    warned += next.warned;
    Arrays.setAll(within, b -> within[b] + next.within[b]);
  }

  public Figures figures() {
    double count = (double) errors.count();
    double[] sizes = errors.sizeQuantiles(0.5, 0.95);
    return new Figures(
        errors.count(),
        errors.mean(),
        sizes[0],
        sizes[1],
        worst,
        worstPoint,
        within[0] / count,
        within[1] / count,
        within[2] / count,
        reaches.sizeQuantiles(0.5)[0],
        warned);
  }
}
