package org.qsweep.internal.engine.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Corrects means by controls: averages that are known to have the mean 0, and that share their
 * noise. Each replication is corrected with coefficients fitted to the batches of the others, so it
 * stays unbiased. A replication keeps only its batches' sums of products, about its own means.
 */
public final class ControlVariates {
  /**
   * A control is a copy of those before it if they leave no more than this share of its variance.
   */
  private static final double COPY = 1e-9;

  /** The variates and the distributions' moments are no more exact than this. */
  private static final double LEAST_ERROR = 1e-8;

  /** In standard errors. A skewed control passes 4 or 5 now and then with no harm. */
  private static final double MOST_OFF_CENTRE = 8;

  // A row of controls: the jobs, the batches, the means, and the lower triangle of products.
  private static final int JOBS = 0;
  private static final int BATCHES = 1;
  private static final int MEANS = 2;

  private final List<double[]> rows;
  private final int size;
  private final double[] total;

  /** For each replication, the Cholesky factor of the others' products. */
  private final double[][] factors;

  /** Takes each replication's {@link #summarise}. */
  public ControlVariates(List<double[]> rows) {
    this.rows = rows;
    size = (int) Math.rint((Math.sqrt(9 + 8.0 * (rows.get(0).length - MEANS)) - 3) / 2);
    total = sum(rows);
    factors = rows.stream().map(this::factor).toArray(double[][]::new);
  }

  /**
   * What a replication keeps of its batches, which have these lengths and means of the controls.
   */
  public static double[] summarise(double[] jobs, double[][] controls) {
    int size = controls[0].length;
    double[] row = new double[MEANS + size + size * (size + 1) / 2];
    row[JOBS] = DoubleStream.of(jobs).sum();
    row[BATCHES] = jobs.length;
    double[][] centred = centred(jobs, controls);
    for (int i = 0, at = MEANS + size; i < size; i++) {
      row[MEANS + i] = mean(jobs, controls, i);
      for (int j = 0; j <= i; j++) {
        row[at++] = dot(centred[i], centred[j]);
      }
    }
    return row;
  }

  /** What it keeps of some means: for each, its products with the controls and with itself. */
  public static double[] products(double[] jobs, double[][] controls, double[][] means) {
    double[][] centred = centred(jobs, controls);
    double[] row = new double[means[0].length * (centred.length + 1)];
    int at = 0;
    for (double[] mean : centred(jobs, means)) {
      for (double[] control : centred) {
        row[at++] = dot(mean, control);
      }
      row[at++] = dot(mean, mean);
    }
    return row;
  }

  /** The columns less their means, with each batch weighted by the root of its length. */
  private static double[][] centred(double[] jobs, double[][] batches) {
    double[][] columns = new double[batches[0].length][jobs.length];
    for (int i = 0; i < columns.length; i++) {
      double mean = mean(jobs, batches, i);
      for (int b = 0; b < jobs.length; b++) {
        columns[i][b] = (batches[b][i] - mean) * Math.sqrt(jobs[b]);
      }
    }
    return columns;
  }

  private static double mean(double[] jobs, double[][] batches, int column) {
    double sum = 0;
    double all = 0;
    for (int b = 0; b < jobs.length; b++) {
      sum += (batches[b][column] - batches[0][column]) * jobs[b];
      all += jobs[b];
    }
    return batches[0][column] + sum / all;
  }

  /**
   * A function of some means, corrected; or the plain estimate where the controls do not help.
   *
   * @param means in each replication
   * @param products each replication's {@link #products} of them
   */
  public Interval estimate(
      Interval plain,
      List<double[]> means,
      List<double[]> products,
      ToDoubleFunction<double[]> function) {
    double[][] corrected = means.stream().map(double[]::clone).toArray(double[][]::new);
    double[] all = sum(products);
    boolean helped = false;
    for (int k = 0; k < corrected[0].length; k++) {
      double[] corrections = corrections(products, all, k * (size + 1));
      for (int r = 0; r < corrections.length; r++) {
        corrected[r][k] -= corrections[r];
        helped |= corrections[r] != 0;
      }
    }
    Interval found = Interval.ofMoments(corrected, function);
    boolean crossesZero =
        found.value() < 0
            && plain.value() >= 0
            && means.stream().allMatch(row -> function.applyAsDouble(row) >= 0);
    if (!helped
        || isOffCentre()
        || crossesZero
        || !Double.isFinite(found.value() + found.standardError())) {
      return plain;
    }
    // An event that no job met may have a chance of 3 in all the jobs. The controls cannot show
    // what it does, so they cut the error by no more than about the root of their number.
    double unseen =
        2 * plain.standardError() / Math.sqrt(total[JOBS]) + LEAST_ERROR * Math.abs(found.value());
    double error = StrictMath.hypot(found.standardError() * Math.sqrt(1 + leverage()), unseen);
    double reach = CriticalValues.student(0.975, rows.size() - 1) * error;
    return new Interval(found.value(), error, reach, reach, rows.size(), "");
  }

  /** Whether a control lies so far from 0 that the run cannot have met its rare long times. */
  private boolean isOffCentre() {
    double freedom = total[BATCHES] - rows.size();
    for (int i = 0; i < size; i++) {
      double variance = total[MEANS + size + cell(i, i)] / freedom / total[JOBS];
      if (variance > 0
          && Math.abs(total[MEANS + i] / rows.size()) > MOST_OFF_CENTRE * Math.sqrt(variance)) {
        return true;
      }
    }
    return false;
  }

  /** Each replication's correction of one mean; none unless they explain the batches left out. */
  private double[] corrections(List<double[]> products, double[] all, int from) {
    double[] corrections = new double[rows.size()];
    double explained = 0;
    for (int r = 0; r < corrections.length; r++) {
      double[] row = rows.get(r);
      double[] own = products.get(r);
      double[] others = new double[size + 1];
      Arrays.setAll(others, i -> all[from + i] - own[from + i]);
      double[] slopes =
          slopes(factors[r], others, total[BATCHES] - row[BATCHES] - (rows.size() - 1));
      for (int i = 0, at = MEANS + size; i < size; i++) {
        corrections[r] += slopes[i] * row[MEANS + i];
        explained += 2 * slopes[i] * own[from + i];
        for (int j = 0; j <= i; j++) {
          explained -= (i == j ? 1 : 2) * slopes[i] * slopes[j] * row[at++];
        }
      }
    }
    return explained > 0 ? corrections : new double[0];
  }

  /** Least squares, shrunk by 1 − 1/F so that controls which explain nothing add no noise. */
  private double[] slopes(double[] factor, double[] products, double freedom) {
    double[] slopes = forward(factor, products);
    long rank = IntStream.range(0, size).filter(i -> factor[cell(i, i)] > 0).count();
    double explained = dot(slopes, slopes);
    if (!(explained > 0) || freedom < rank + 3) {
      return new double[size];
    }
    double noise = Math.max(0, products[size] - explained) * rank / (freedom - rank);
    for (int i = size - 1; i >= 0; i--) {
      slopes[i] *= Math.max(0, 1 - noise / explained);
      for (int j = i + 1; j < size; j++) {
        slopes[i] -= factor[cell(j, i)] * slopes[j];
      }
      slopes[i] = factor[cell(i, i)] > 0 ? slopes[i] / factor[cell(i, i)] : 0;
    }
    return slopes;
  }

  /**
   * The share of variance that the coefficients' errors add. All replications have much the same
   * ones, so their spread does not show it.
   */
  private double leverage() {
    double[] means = new double[size];
    Arrays.setAll(means, i -> total[MEANS + i] / rows.size());
    double[] distance = forward(factor(new double[total.length]), means);
    return total[JOBS] * dot(distance, distance);
  }

  /** The factor of all products but these. A control that is left out has a column of zeros. */
  private double[] factor(double[] without) {
    int first = MEANS + size;
    double[] factor = new double[total.length - first];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        double rest = total[first + cell(i, j)] - without[first + cell(i, j)];
        for (int k = 0; k < j; k++) {
          rest -= factor[cell(i, k)] * factor[cell(j, k)];
        }
        if (j < i) {
          factor[cell(i, j)] = factor[cell(j, j)] > 0 ? rest / factor[cell(j, j)] : 0;
        } else if (rest > COPY * total[first + cell(i, i)]) {
          factor[cell(i, i)] = Math.sqrt(rest);
        }
      }
    }
    return factor;
  }

  private double[] forward(double[] factor, double[] right) {
    double[] solved = new double[size];
    for (int i = 0; i < size; i++) {
      double rest = right[i];
      for (int k = 0; k < i; k++) {
        rest -= factor[cell(i, k)] * solved[k];
      }
      solved[i] = factor[cell(i, i)] > 0 ? rest / factor[cell(i, i)] : 0;
    }
    return solved;
  }

  private static int cell(int row, int column) {
    return row * (row + 1) / 2 + column;
  }

  private static double[] sum(List<double[]> rows) {
    double[] sum = new double[rows.get(0).length];
    rows.forEach(row -> Arrays.setAll(sum, i -> sum[i] + row[i]));
    return sum;
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
