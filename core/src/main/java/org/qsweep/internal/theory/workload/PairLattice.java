package org.qsweep.internal.theory.workload;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.FastMath;
import org.qsweep.internal.foundation.numeric.Matrices;

/**
 * The joint distribution of the waits in two like queues that share their arrivals, on a square
 * lattice. One job adds a service to each wait, takes the same gap from both, and stops them at 0.
 * Service and gap are both counted from the mean service time, which leaves the waits as they are
 * and lets a step keep its variance on a lattice that is coarser than one service.
 */
final class PairLattice {
  private static final int MAX_CYCLES = 200;

  /** The jobs whose distributions are combined at a time. */
  private static final int CYCLE = 40;

  /** The weights of the multiples of the lattice's step, from the multiplier {@code first} on. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Steps(int first, double[] weights) {
    static Steps of(PointMasses distribution, double centre, double step, int least, int most) {
      double[] weights = new double[most - least + 1];
      int home = (int) Math.min(most, Math.rint((distribution.mean() - centre) / step)) - least;
      Mesh.even(step, least, most).project(distribution, -centre, home, weights);
      double largest = 0;
      for (int i = 0; i < weights.length; i++) {
        largest = Math.max(largest, i == home ? 0 : weights[i]);
      }
      int from = 0;
      int to = weights.length;
      for (; weights[from] <= 1e-12 * largest; from++) {
        weights[from + 1] += weights[from];
      }
      for (; weights[to - 1] <= 1e-12 * largest; to--) {
        weights[to - 2] += weights[to - 1];
      }
      double[] kept = Arrays.copyOfRange(weights, from, to);
      double total = Matrices.sum(kept);
      return new Steps(least + from, DoubleStream.of(kept).map(w -> w / total).toArray());
    }
  }

  private final int size;
  private final Steps service;
  private final Steps gap;

  /** The values that a wait and a service can add up to, from {@code service.first} on. */
  private final int sums;

  private final double[][] rows;
  private final double[][] columns;
  private final double[][] diagonals;
  private final double[][] served;

  PairLattice(PointMasses gaps, PointMasses services, double step, int size) {
    this.size = size;
    service = Steps.of(services, services.mean(), step, -size, size);
    gap = Steps.of(gaps, services.mean(), step, -size, 2 * size);
    sums = size + Math.min(service.weights().length - 1, size / 2 - service.first());
    rows = new double[size][size];
    columns = new double[size][sums];
    served = new double[sums][sums];
    diagonals = new double[sums][sums];
  }

  /**
   * The steady state, with the wait i of one queue and j of the other at {@code [i * size + j]}.
   * Plain repetition needs 1/(1 − ρ)² jobs to get there, so the distributions after successive jobs
   * are combined so that the next job changes least (Saad and Schultz's GMRES).
   */
  double[] steadyState() {
    int n = size * size;
    double[] distribution = new double[n];
    Arrays.setAll(distribution, at -> FastMath.exp(-10.0 * (at / size + at % size) / size));
    double[] residual = Matrices.scaled(-1, loss(distribution));
    double enough = Math.max(1e-7 * norm(residual), 1e-14 * norm(distribution));
    for (int cycle = 0; !(norm(residual) <= enough); cycle++) {
      if (cycle == MAX_CYCLES) {
        throw new ArithmeticException("the workload recursion does not converge");
      }
      improve(distribution, residual, enough);
    }
    return Matrices.scaled(1 / Matrices.sum(distribution), distribution);
  }

  /** The same for the job that has so many before it since an empty start. */
  double[] afterEmptyStart(int before) {
    double[] distribution = new double[size * size];
    distribution[0] = 1;
    for (int job = 0; job < before; job++) {
      Matrices.add(distribution, -1, loss(distribution));
      // Rounding leaves specks below 0, and numbers near underflow are slow.
      Arrays.setAll(distribution, at -> distribution[at] > 1e-30 ? distribution[at] : 0);
    }
    return distribution;
  }

  /** One cycle, in the form of Eisenstat, Elman and Schultz; both arrays are updated. */
  private void improve(double[] distribution, double[] residual, double enough) {
    List<double[]> directions = new ArrayList<>();
    List<double[]> images = new ArrayList<>();
    while (images.size() < CYCLE && norm(residual) > enough) {
      double[] direction = residual.clone();
      double[] image = loss(direction);
      for (int i = 0; i < images.size(); i++) {
        double overlap = Matrices.dot(image, images.get(i));
        Matrices.add(image, -overlap, images.get(i));
        Matrices.add(direction, -overlap, directions.get(i));
      }
      double length = norm(image);
      directions.add(Matrices.scaled(1 / length, direction));
      images.add(Matrices.scaled(1 / length, image));
      double stride = Matrices.dot(residual, image) / length / length;
      Matrices.add(distribution, stride, direction);
      Matrices.add(residual, -stride, image);
    }
  }

  private static double norm(double[] vector) {
    return Math.sqrt(Matrices.dot(vector, vector));
  }

  /** A symmetric distribution, less what one job makes of it. */
  private double[] loss(double[] distribution) {
    for (int i = 0; i < size; i++) {
      System.arraycopy(distribution, i * size, rows[i], 0, size);
    }
    serve(rows, size);
    for (int sum = 0; sum < sums; sum++) {
      for (int j = 0; j < size; j++) {
        columns[j][sum] = served[sum][j];
      }
    }
    serve(columns, sums);
    // A gap keeps the difference of the two workloads, so rows are indexed by it from here on.
    for (int least = 0; least < sums; least++) {
      System.arraycopy(served[least], least, diagonals[least], 0, sums - least);
    }
    double[] loss = distribution.clone();
    double[] row = new double[sums];
    double[] weights = gap.weights();
    for (int shift = 1 - weights.length; shift < sums; shift++) {
      Arrays.fill(row, 0);
      for (int t = Math.max(0, -shift); t < weights.length && shift + t < sums; t++) {
        Matrices.add(row, weights[t], diagonals[shift + t], 0, sums - shift - t);
      }
      int least = shift + service.first() - gap.first();
      int i = clip(least);
      loss[i * size + i] -= row[0];
      for (int apart = 1; apart < sums - Math.max(0, shift); apart++) {
        int j = clip(least + apart);
        loss[i * size + j] -= row[apart];
        loss[j * size + i] -= row[apart];
      }
    }
    return loss;
  }

  private int clip(int wait) {
    return Math.max(0, Math.min(size - 1, wait));
  }

  /** Adds a service to the first index. */
  private void serve(double[][] from, int width) {
    for (double[] row : served) {
      Arrays.fill(row, 0, width, 0);
    }
    double[] weights = service.weights();
    for (int i = 0; i < size; i++) {
      for (int s = 0; s < weights.length; s++) {
        Matrices.add(served[Math.min(sums - 1, i + s)], weights[s], from[i], 0, width);
      }
    }
  }
}
