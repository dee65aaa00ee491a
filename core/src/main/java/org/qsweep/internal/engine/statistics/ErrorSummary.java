package org.qsweep.internal.engine.statistics;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** How wrong one method is on one metric, over many points. */
public final class ErrorSummary {
  /** The shares that are counted: errors within 1%, 5% and 10%. */
  private static final double[] BANDS = {0.01, 0.05, 0.1};

  /** An error of exactly a band is within it, whichever way it was rounded. */
  private static final double ROUNDING = 1 + 1e-12;

  private final Sample sizes;
  private final Sample reaches;
  private final long[] within = new long[BANDS.length];
  private long warned;
  private double sum;
  private double worst = Double.NaN;
  private String worstPoint = "";

  /**
   * A row of the table {@code summary}. With no points, every figure is NaN.
   *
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

  /** Past so many errors, percentiles are read from a {@link Sketch}, in a fixed space. */
  public ErrorSummary(long mostKept) {
    sizes = new Sample(mostKept);
    reaches = new Sample(mostKept);
  }

  /** Counts an error; {@code halfWidth} is NaN if it has no interval. */
  public void add(String point, double error, double halfWidth) {
    if (sizes.count == 0 || Math.abs(error) > Math.abs(worst)) {
      worst = error;
      worstPoint = point;
    }
    sum += error;
    sizes.add(Math.abs(error));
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

  public Figures figures() {
    double count = (double) sizes.count;
    return new Figures(
        sizes.count,
        sum / count,
        sizes.quantile(0.5),
        sizes.quantile(0.95),
        worst,
        worstPoint,
        within[0] / count,
        within[1] / count,
        within[2] / count,
        reaches.quantile(0.5),
        warned);
  }

  /** Numbers of 0 or more. Zeros, which exact references make common, take no space. */
  private static final class Sample {
    private final long mostKept;
    private double[] kept = new double[0];
    private int positive;
    private long count;
    private @Nullable SketchTally tally;

    Sample(long mostKept) {
      this.mostKept = mostKept;
    }

    void add(double x) {
      if (tally == null && positive == mostKept) {
        tally = new SketchTally(new double[0], 0, 1);
        for (long i = 0; i < count; i++) {
          tally.add(i < positive ? kept[(int) i] : 0);
        }
        kept = new double[0];
      }
      count++;
      if (tally != null) {
        tally.add(x);
      } else if (x > 0) {
        kept = positive < kept.length ? kept : Arrays.copyOf(kept, 2 + positive * 3 / 2);
        kept[positive++] = x;
      }
    }

    /** By a straight line between the two nearest values, as SQL's {@code percentile_cont}. */
    double quantile(double p) {
      if (tally != null) {
        return tally.sketch().quantile(p);
      }
      if (count == 0) {
        return Double.NaN;
      }
      Arrays.sort(kept, 0, positive);
      double place = p * (count - 1);
      double below = at((long) place);
      return below + (at((long) Math.ceil(place)) - below) * (place % 1);
    }

    private double at(long place) {
      long zeros = count - positive;
      return place < zeros ? 0 : kept[(int) (place - zeros)];
    }
  }
}
