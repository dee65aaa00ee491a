package org.qsweep.internal.theory.twobranch;

import org.qsweep.internal.foundation.numeric.Matrices;

/**
 * The stationary joint distribution of the numbers of jobs in two queues that share their arrivals.
 */
public final class QueueLengths {
  /** A single probability gains only half the digits from a basis that a mean or a time does. */
  private static final int DIGITS = 28;

  private final QueueBasis a;
  private final QueueBasis b;
  private final double[][] dependence;

  /** Solves a system that {@link TwoBranches#solve} could. */
  public QueueLengths(MarkovQueue first, MarkovQueue second) {
    a = new QueueBasis(first, DIGITS);
    b = new QueueBasis(second, DIGITS);
    dependence = Dependence.solve(a, b, 1e-15);
  }

  /** The probability of so many jobs in each, those in service included, to within 1e-13. */
  public double probability(int jobsA, int jobsB) {
    double[] atA = a.indicator(jobsA);
    double[] atB = b.indicator(jobsB);
    return Solution.dot(atA, a.stationary()) * Solution.dot(atB, b.stationary())
        + Solution.form(atA, dependence, atB);
  }

  /** The probabilities of so many jobs in the first queue and 0, 1, 2, … in the second. */
  public double[] row(int jobsA) {
    double[] atA = a.indicator(jobsA);
    double[] coordinates = Matrices.times(atA, dependence);
    Matrices.add(coordinates, Solution.dot(atA, a.stationary()), b.stationary());
    return b.probabilities(coordinates);
  }
}
