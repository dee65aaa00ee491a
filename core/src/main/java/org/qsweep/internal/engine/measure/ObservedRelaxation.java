package org.qsweep.internal.engine.measure;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.FastMath;

/**
 * The relaxation time and the warm-up of a point, as its {@link WatchedRun}s show them.
 *
 * <p>The mean of a series over b jobs has the variance σ²τ/b, where σ² is that of single readings
 * and τ is the relaxation time, or twice the integrated autocorrelation time. So τ follows from the
 * variance of the means, of both the replications and their quarters. Both are taken around the
 * mean of all replications, so a drift or a second regime lengthens τ too. The slowest series
 * counts.
 *
 * @param relaxation in jobs
 * @param warmup one that would leave as much of the empty start as the replications' own do
 */
public record ObservedRelaxation(double relaxation, long warmup) {
  /** The column with each replication's {@link Summary#row}. */
  static final Key COLUMN = Key.whole("@observed");

  static final int PARTS = 4;

  /** A row has the warm-up and whether it settled, then each series' means and its variance. */
  private static final int HEAD = 2;

  private static final int WIDTH = PARTS + 1;

  /** The readings of one replication. They are summed as differences from the first. */
  static final class Summary {
    private final double[] origins;
    private final double[][] sums;
    private final double[] squares;
    private final long[] readings = new long[PARTS];

    Summary(double[] first) {
      origins = first.clone();
      sums = new double[PARTS][first.length];
      squares = new double[first.length];
    }

    void add(int part, double[] state) {
      double[] own = sums[part];
      readings[part]++;
      for (int i = 0; i < own.length; i++) {
        double deviation = state[i] - origins[i];
        own[i] += deviation;
        squares[i] += deviation * deviation;
      }
    }

    double[] row(long warmup, boolean settled) {
      double[] row = new double[HEAD + WIDTH * origins.length];
      row[0] = (double) warmup;
      row[1] = settled ? 1 : 0;
      double all = (double) Arrays.stream(readings).sum();
      for (int i = 0; i < origins.length; i++) {
        double mean = 0;
        for (int part = 0; part < PARTS; part++) {
          row[HEAD + WIDTH * i + part] = origins[i] + sums[part][i] / readings[part];
          mean += sums[part][i] / all;
        }
        row[HEAD + WIDTH * i + PARTS] = Math.max(0, squares[i] / all - mean * mean);
      }
      return row;
    }
  }

  /** These figures, which were known beforehand, as corrected by the runs if they were watched. */
  public ObservedRelaxation correctedBy(Measurements measured, long jobs) {
    List<double[]> rows = measured.rows(COLUMN);
    if (rows.isEmpty()) {
      return this;
    }
    double shortest = rows.stream().mapToDouble(row -> row[0]).min().orElseThrow();
    double slowest = relaxation;
    for (int at = HEAD; at < rows.get(0).length; at += WIDTH) {
      slowest = Math.max(slowest, jobs * shareOfRun(rows, at));
    }
    if (2 * rows.stream().filter(row -> row[1] == 0).count() > rows.size()) {
      // Most replications never settled, so the start may still show.
      slowest = Math.max(slowest, shortest / 10);
    }
    double scale = Math.max(1, slowest);
    double left =
        mean(rows.stream().mapToDouble(row -> FastMath.exp((shortest - row[0]) / scale)).toArray());
    return new ObservedRelaxation(slowest, (long) (shortest - scale * FastMath.log(left)));
  }

  /** The relaxation time of the series whose cells start here, over the length of a replication. */
  private static double shareOfRun(List<double[]> rows, int at) {
    double[] parts =
        rows.stream().flatMapToDouble(row -> Arrays.stream(row, at, at + PARTS)).toArray();
    double[] wholes =
        rows.stream().mapToDouble(row -> mean(Arrays.copyOfRange(row, at, at + PARTS))).toArray();
    double total =
        variance(wholes) + mean(rows.stream().mapToDouble(row -> row[at + PARTS]).toArray());
    return total > 0 ? Math.max(variance(wholes), variance(parts) / PARTS) / total : 0;
  }

  private static double mean(double[] values) {
    return values[0]
        + DoubleStream.of(values).reduce(0, (sum, x) -> sum + (x - values[0])) / values.length;
  }

  private static double variance(double[] values) {
    double mean = mean(values);
    return DoubleStream.of(values).reduce(0, (sum, x) -> sum + (x - mean) * (x - mean))
        / Math.max(1, values.length - 1);
  }
}
