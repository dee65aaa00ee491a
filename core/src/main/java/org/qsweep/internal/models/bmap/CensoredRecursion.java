package org.qsweep.internal.models.bmap;

import static org.qsweep.internal.foundation.numeric.Matrices.add;
import static org.qsweep.internal.foundation.numeric.Matrices.rowSums;
import static org.qsweep.internal.foundation.numeric.Matrices.times;

import org.qsweep.internal.foundation.numeric.MarkovChains;

/** Recursion (12), which is Ramaswami's. It only adds, so no probability can be negative. */
final class CensoredRecursion implements Recursion {
  private final Boundary boundary;
  private final Convolution sums;

  /** (I − Ȳ_1)⁻¹. The rows of I − Ȳ_1 sum like those of Y_0, since (I − Ȳ_1) G = Y_0. */
  private final double[][] visits;

  private int level;

  CensoredRecursion(ServiceArrivals kernel, Boundary boundary) {
    this.boundary = boundary;
    double[][] folded = kernel.folded();
    sums = new Convolution(folded, kernel.last(), kernel.reach());
    visits = MarkovChains.visits(ServiceArrivals.slice(folded, 0), rowSums(kernel.matrix(0)));
  }

  @Override
  public double[] next() {
    level++;
    double[] entering = sums.pending();
    add(entering, 1, boundary.start(level));
    add(entering, 1, boundary.descent(level));
    double[] probabilities = sums.next(times(entering, visits));
    add(probabilities, 1, boundary.descent(level));
    return probabilities;
  }

  @Override
  public double work() {
    return sums.work();
  }
}
