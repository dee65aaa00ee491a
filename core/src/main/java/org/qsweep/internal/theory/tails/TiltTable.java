package org.qsweep.internal.theory.tails;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.qsweep.distribution.Distribution;
import org.qsweep.internal.foundation.numeric.Matrices;

/**
 * Any distribution as thousands of narrow uniform ones, which are easy to tilt. Each has the mass
 * and the mean of the cell that it stands for. An atom keeps its exact place, so measured times are
 * not approximated at all.
 */
final class TiltTable implements Tilts {
  private static final int CELLS = 8192;

  /** The probability at which the upper tail is cut. */
  private static final double NEGLIGIBLE = 1e-60;

  private final double[] low;
  private final double[] high;
  private final double[] mass;

  TiltTable(Distribution time) {
    double[] edges = edges(time);
    double[][] cells = new double[3][edges.length];
    int count = 0;
    double tail = 1;
    double excess = time.mean();
    for (int i = 0; i < edges.length; i++) {
      double from = i == 0 ? 0 : edges[i - 1];
      double to = edges[i];
      double nextTail = Math.min(tail, time.survival(to));
      double nextExcess = time.excess(to);
      double own = tail - nextTail;
      if (own > 0) {
        double offset = (excess - nextExcess - (to - from) * nextTail) / own;
        boolean atom = to == 0 || time.survival(Math.nextDown(to)) >= tail;
        double centre = atom ? to : Math.max(from, Math.min(to, from + offset));
        double half = Math.min(centre - from, to - centre);
        cells[0][count] = centre - half;
        cells[1][count] = centre + half;
        cells[2][count++] = own;
      }
      tail = nextTail;
      excess = nextExcess;
    }
    low = Arrays.copyOf(cells[0], count);
    high = Arrays.copyOf(cells[1], count);
    mass = Arrays.copyOf(cells[2], count);
  }

  /** Evenly spaced near the lower end and geometric beyond, with every kink and jump among them. */
  private static double[] edges(Distribution time) {
    double start = time.variance() == 0 ? time.mean() : time.quantile(1e-14);
    double scale = Math.max(time.mean() - start, 1e-9 * time.mean()) / 64;
    double range = scale;
    while (time.survival(start + range) > NEGLIGIBLE) {
      range *= 1.25;
    }
    double growth = FastMath.log1p(range / scale) / CELLS;
    return DoubleStream.concat(
            IntStream.rangeClosed(0, CELLS)
                .mapToDouble(i -> start + scale * FastMath.expm1(i * growth)),
            DoubleStream.of(time.breakpoints()))
        .sorted()
        .distinct()
        .toArray();
  }

  @Override
  public double least() {
    return low[0];
  }

  @Override
  public double most() {
    return high[high.length - 1];
  }

  /** Each cell's part of E[e^θX], over the greatest value of e^θx, so that none overflows. */
  private double[] weights(double theta) {
    double end = theta > 0 ? most() : least();
    double[] weights = new double[mass.length];
    for (int i = 0; i < weights.length; i++) {
      double fall = Math.abs(theta) * (high[i] - low[i]);
      weights[i] =
          mass[i]
              * FastMath.exp(theta * ((theta > 0 ? high[i] : low[i]) - end))
              * (fall > 0 ? -FastMath.expm1(-fall) / fall : 1);
    }
    return weights;
  }

  @Override
  public double logMoment(double theta) {
    return FastMath.log(Matrices.sum(weights(theta))) + theta * (theta > 0 ? most() : least());
  }

  @Override
  public Tilt at(double theta) {
    return new Tilted(theta);
  }

  private final class Tilted implements Tilt {
    private final double theta;
    private final double[] weights;

    /** The weight of each cell and of those above it, then 0. */
    private final double[] tails;

    /** By how much the density falls across each cell, less 1. */
    private final double[] falls;

    Tilted(double theta) {
      this.theta = theta;
      double[] raw = weights(theta);
      weights = Matrices.scaled(1 / Matrices.sum(raw), raw);
      tails = new double[raw.length + 1];
      falls = new double[raw.length];
      for (int i = raw.length - 1; i >= 0; i--) {
        tails[i] = tails[i + 1] + weights[i];
        falls[i] = FastMath.expm1(-Math.abs(theta) * (high[i] - low[i]));
      }
    }

    @Override
    public DoubleSupplier sampler(UniformRandomProvider random) {
      DiscreteSampler cells = GuideTableDiscreteSampler.of(random, weights);
      double[] denseEnds = theta > 0 ? high : low;
      return () -> {
        int i = cells.sample();
        return denseEnds[i] + FastMath.log(1 + random.nextDouble() * falls[i]) / theta;
      };
    }

    /** Only for θ above 0. */
    @Override
    public double survival(double x) {
      int found = Arrays.binarySearch(high, x);
      int i = found >= 0 ? found + 1 : -found - 1;
      return i == high.length || x <= low[i]
          ? tails[i]
          : tails[i + 1] + weights[i] * FastMath.expm1(theta * (x - high[i])) / falls[i];
    }

    @Override
    public double mean() {
      return (Matrices.dot(weights, low) + Matrices.dot(weights, high)) / 2;
    }
  }
}
