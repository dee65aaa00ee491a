package org.qsweep.internal.engine.measure;

/**
 * A comparison of the reference's distribution with an approximation's, over the latter's
 * equiprobable bins. It is made while the reference runs, since observations are not kept.
 */
public record DistributionProbe(Kind kind, String approximation, int bins) {
  /** The bins over which the largest gap is sought; a multiple of the other usual numbers. */
  public static final int GAP_BINS = 90;

  /**
   * The key, among a method's columns, under which quantiles of a solver's distribution are kept.
   */
  static final String CURVE = "@curve:";

  /** What a probe stores for each replication. */
  public enum Kind {
    /** Pearson's divergence, the degrees of freedom, and the number of observations. */
    DIVERGENCE,
    /** The sums that {@link Hotelling} needs. Simulations only. */
    BATCHES,
    /** The differences of the distribution functions: at each cut, or only the largest. */
    GAPS
  }

  /** The name under which it is stored. */
  public String name() {
    return "@" + kind + ":" + bins + ":" + approximation;
  }
}
