package org.qsweep.internal.engine.statistics;

/**
 * A series from the start of a run, and whether it has settled. Its memory is fixed: it is kept as
 * the sums of 64 to 128 blocks, which merge in pairs whenever its length has doubled.
 */
public final class SettlingSeries {
  /** {@link #hasSettled} may be asked when the length is this times a power of two. */
  public static final int BLOCKS = 128;

  /**
   * The most variance between the eighths in the later half, as a share of all the variance there.
   * A random walk has about 0.8, and a series whose relaxation time is a 25th of its length 0.3.
   */
  private static final double MOST_BETWEEN = 0.3;

  private final double[] sums = new double[BLOCKS];
  private final double[] squares = new double[BLOCKS];
  private long blockLength = 1;
  private int block;
  private long filled;

  public void add(double value) {
    if (block == BLOCKS) {
      block = BLOCKS / 2;
      for (int b = 0; b < BLOCKS; b++) {
        sums[b] = b < block ? sums[2 * b] + sums[2 * b + 1] : 0;
        squares[b] = b < block ? squares[2 * b] + squares[2 * b + 1] : 0;
      }
      blockLength *= 2;
    }
    sums[block] += value;
    squares[block] += value * value;
    if (++filled == blockLength) {
      filled = 0;
      block++;
    }
  }

  /** Whether the transient ends in the first quarter, and the later half has mixed many times. */
  public boolean hasSettled() {
    return truncation() <= BLOCKS / 4 && mixes();
  }

  /**
   * The blocks to drop, at most half, so that the mean of the rest has the least standard error.
   * This is the marginal standard error rule, MSER (White).
   */
  private int truncation() {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    double sum = 0;
    double sumOfSquares = 0;
    for (int b = BLOCKS - 1; b >= 0; b--) {
      double deviation = sums[b] - sums[BLOCKS - 1];
      sum += deviation;
      sumOfSquares += deviation * deviation;
      double kept = BLOCKS - b;
      double error = (sumOfSquares - sum * sum / kept) / (kept * kept);
      if (b <= BLOCKS / 2 && error <= least) {
        least = error;
        best = b;
      }
    }
    return best;
  }

  /** MSER alone accepts a slow series that happens to be level for a while. */
  private boolean mixes() {
    double[] means = new double[4];
    double meanSquare = 0;
    double length = (double) blockLength * BLOCKS / 8;
    for (int b = BLOCKS / 2; b < BLOCKS; b++) {
      means[8 * b / BLOCKS - 4] += sums[b] / length;
      meanSquare += squares[b] / (4 * length);
    }
    double mean = (means[0] + means[1] + means[2] + means[3]) / 4;
    double between = 0;
    for (double each : means) {
      between += (each - mean) * (each - mean) / 3;
    }
    return between <= MOST_BETWEEN * Math.max(0, meanSquare - mean * mean) + 1e-12 * meanSquare;
  }
}
