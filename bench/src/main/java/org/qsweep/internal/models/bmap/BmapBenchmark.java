package org.qsweep.internal.models.bmap;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.qsweep.distribution.Distribution;
import org.qsweep.internal.engine.measure.Comparison;
import org.qsweep.internal.engine.measure.Recorder;
import org.qsweep.internal.foundation.numeric.Matrices;
import org.qsweep.model.Result;

/**
 * The matrix G and the whole of {@code exact} at load 0.95, for Erlang service and a ring of phases
 * whose rates rise from 0.2 to 2, with batches of one and two.
 */
@State(Scope.Thread)
public class BmapBenchmark {
  /** Successive substitution stops when the rows of G lack no more than this. */
  private static final double ACCURACY = 1e-11;

  @Param({"2", "10", "50"})
  public int phases;

  private BmapQueue station;
  private double[][][] kernel;

  /** Prepares the baseline's matrices Y_j, which it is not charged for, and compares the two Gs. */
  @Setup
  public void prepare() {
    double[][][] rates = new double[3][phases][phases];
    for (int i = 0; i < phases; i++) {
      double rate = 0.2 + 1.8 * i / (phases - 1);
      rates[0][i][(i + 1) % phases] = 0.05 * phases;
      rates[1][i][i] = 0.8 * rate;
      rates[2][i][i] = 0.2 * rate;
    }
    station = BmapQueue.atLoad(new Arrivals(rates), Distribution.gamma(1, 0.5), 0.95);
    ServiceArrivals whole = Chain.solve(station).kernel(256, new Budget(1e12)).orElseThrow();
    kernel =
        IntStream.rangeClosed(0, whole.last())
            .mapToObj(whole::matrix)
            .takeWhile(y -> Matrices.sum(Matrices.rowSums(y)) > 1e-16)
            .toArray(double[][][]::new);
    if (Matrices.distance(substitution(), accelerated()) > 2 * ACCURACY) {
      throw new IllegalStateException("the two schemes give different matrices");
    }
  }

  /** Denisova's iteration: G ← Σ Y_j G^j from zero, by Horner's rule. */
  @Benchmark
  public double[][] substitution() {
    double[][] g = new double[phases][phases];
    while (DoubleStream.of(Matrices.rowSums(g)).anyMatch(sum -> sum < 1 - ACCURACY)) {
      double[][] next = kernel[kernel.length - 1];
      for (int j = kernel.length - 2; j >= 0; j--) {
        next = Matrices.times(next, g);
        Matrices.add(next, 1, kernel[j]);
      }
      g = next;
    }
    return g;
  }

  /** The product's G, with the uniformization weights that it needs. */
  @Benchmark
  public double[][] accelerated() {
    return Chain.solve(station).passage().matrix();
  }

  /** G, the means and the percentiles. */
  @Benchmark
  public Result exact() {
    Result result = new Recorder("", Comparison.NONE);
    new Exact().solve(station, result);
    return result;
  }
}
