package org.qsweep.model;

import org.qsweep.distribution.Law;

/**
 * Takes what a method finds. A metric that the method does not have is left out; one that is
 * undefined at this point is NaN, and null in the tables.
 */
public interface Result {
  /** Reports a metric. */
  void put(Metric metric, double value);

  /** Reports one replication's means for a metric made by {@link Metric#ofMoments}. */
  void putMoments(Metric metric, double... means);

  /** Reports a solver's distribution of a quantity, from which its percentile metrics follow. */
  void putLaw(String quantity, Law distribution);

  /** The tally that takes a replication's observations of a quantity, for its percentiles. */
  Tally tally(String quantity);

  /**
   * Reports a replication's weights, such as time spent, of the values 0, 1, 2, … of a count. Put a
   * percentile that lies beyond them as infinity, and it has no estimate.
   */
  void putCounts(String quantity, double[] weights);

  /** Adds a remark to the point's message, such as why a metric is left out. */
  void note(String remark);

  /**
   * Says why none of a simulator's estimates at this point can be trusted. They all get this
   * warning, and no verdict rests on them. Keep the text fixed, so that a sweep can count it.
   */
  default void warn(String warning) {
    note(warning);
  }

  /** Where the results of one of {@link Model#nodes} go. */
  Result node(String name);

  /** Where the results of one of {@link Model#periods} go. They are numbered from 1. */
  default Result period(int number) {
    throw new UnsupportedOperationException("this result takes no periods");
  }

  /** Whether the estimates will be corrected by controls, so that {@link #batch} is of use. */
  default boolean takesControls() {
    return false;
  }

  /**
   * Where the means of the replication's next batch of jobs go, put just as the replication's own
   * are. About 16 batches should make up the replication.
   *
   * @param controls the batch's means of some quantities that are known to have the mean 0, in the
   *     same order for all replications of a system
   * @throws IllegalStateException unless it {@link #takesControls}
   */
  default Result batch(long jobs, double... controls) {
    throw new IllegalStateException("this result takes no controls");
  }
}
