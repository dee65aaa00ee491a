package org.qsweep.internal.engine.domain;

/**
 * What fresh points have shown of a limit.
 *
 * @param points the fresh points of the sample that it passed
 * @param share with 95% confidence it holds in at least this share of its region. This is 1 if
 *     every point of the region was evaluated, and NaN if no sample passed
 * @param undecided the fresh points at which it was undecided before it shrank to its present size
 */
public record Proof(int points, double share, int undecided) {
  /** The chance that a limit's claim is false, over all the samples that it is given. */
  public static final double RISK = 0.05;

  /** The first sample gets nearly all of the risk, so that 300 points show 99%. */
  private static final double FIRST_RISK = 0.0491;

  /** A limit's place, with what was shown of it. The box of a group with no limit has 0 points. */
  public record Tested(Box box, Proof proof) {}

  /**
   * The share that a sample shows if all its points are valid.
   *
   * <p>If less than a share s of a region is valid, n independent points all pass with a chance
   * below sⁿ. So sample k claims the s for which sⁿ is its own risk αₖ. The risks add up to {@link
   * #RISK}, since the sum of 1 / (k (k − 1)) from k = 2 on is 1. This holds however each region was
   * chosen, because its sample is drawn afterwards.
   *
   * @param attempt k, from 1
   */
  public static double share(int points, int attempt) {
    double risk = attempt == 1 ? FIRST_RISK : (RISK - FIRST_RISK) / (attempt * (attempt - 1.0));
    return StrictMath.pow(risk, 1.0 / points);
  }
}
