package org.qsweep.internal.models.bmap;

import static org.qsweep.internal.foundation.numeric.Matrices.add;
import static org.qsweep.internal.foundation.numeric.Matrices.rowSums;
import static org.qsweep.internal.foundation.numeric.Matrices.times;

import org.qsweep.internal.foundation.numeric.MarkovChains;

/**
 * Ramaswami's recursion for the probabilities x of each level (Denisova, equation 12):
 *
 * <pre>x_l = (x_0 V̄_l + Σ_(i=1..l−1) x_i Ȳ_(l+1−i)) (I − Ȳ_1)⁻¹</pre>
 *
 * <p>Here Ȳ_l = Σ_(j ≥ l) Y_j G^(j − l), and V̄_l is the same sum over the transitions V_j out of
 * an empty system. The recursion only adds, so no probability can be negative.
 */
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
