package org.qsweep.internal.models.kforkjoin;

/**
 * Nelson and Tantawi, "Approximate Analysis of Fork-Join Synchronization in Parallel Queues": the
 * exact mean of two branches, scaled to k. With the harmonic numbers H, the mean response is
 *
 * <pre>(H_k / H_2 + (4 / 11)(1 − H_k / H_2) ρ) (12 − ρ) / (8μ(1 − ρ))</pre>
 *
 * <p>Xu and Zheng's survey multiplies by 1 − ρ where it should divide.
 */
final class NelsonTantawi extends MarkovianFormula {
  @Override
  public String name() {
    return "nelson-tantawi";
  }

  @Override
  public String description() {
    return "the exact mean of two M/M/1 branches, scaled to k";
  }

  @Override
  double stretch(int branches, double load) {
    return ofHarmonic(harmonic(branches), load);
  }

  /** The formula, which is linear in the harmonic number of the branches. */
  static double ofHarmonic(double harmonic, double load) {
    double scaling = harmonic / harmonic(2);
    return (scaling + 4.0 / 11 * (1 - scaling) * load) * (12 - load) / 8;
  }
}
