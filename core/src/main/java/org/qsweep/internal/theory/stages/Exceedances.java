package org.qsweep.internal.theory.stages;

import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * The stage that counts the jobs whose times exceed each lane's limit. It is free if none has one.
 */
public final class Exceedances {
  private final double[] limits;
  private final double[] marks;
  private final @Nullable Sums sums;

  /** Counts for so many quantities. A lane that wants none has the limit infinity. */
  public Exceedances(Lanes<?> lanes, double[] limits, int quantities) {
    this.limits = limits;
    boolean wanted = DoubleStream.of(limits).anyMatch(Double::isFinite);
    marks = wanted ? lanes.newBlock() : new double[0];
    sums = wanted ? new Sums(lanes, quantities) : null;
  }

  /** Whether any lane has a limit. */
  public boolean isWanted() {
    return sums != null;
  }

  public void add(int quantity, double[] block, int jobs) {
    if (sums == null) {
      return;
    }
    int width = limits.length;
    for (int lane = 0; lane < width; lane++) {
      double limit = limits[lane];
      for (int at = lane; at < jobs * width; at += width) {
        marks[at] = (double) (Double.doubleToRawLongBits(limit - block[at]) >>> 63);
      }
    }
    sums.add(quantity, marks, jobs);
  }

  /** Their share of the jobs that are being reported. */
  public double share(int quantity, int lane) {
    return sums == null ? 0 : sums.mean(quantity, lane);
  }
}
