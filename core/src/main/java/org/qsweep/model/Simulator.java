package org.qsweep.model;

import java.util.List;

/**
 * A random method, run in independent replications.
 *
 * @param <S> the model's system
 */
public non-sealed interface Simulator<S> extends Method<S> {
  /** Runs one replication, and puts what it measured into its result. */
  void simulate(Replication<S> replication);

  /**
   * Runs replications with equal {@code jobs}, perhaps of different systems. Override it to put
   * them in the lanes of a vector; each result must have the bits that it has when run alone.
   */
  default void simulateAll(List<Replication<S>> replications) {
    replications.forEach(this::simulate);
  }

  /**
   * The number of jobs over which the system's slowest process forgets its state by a factor of e.
   * The automatic warm-up, the batches of the {@code calibrated} test and the shortest run that has
   * no warning are multiples of it.
   */
  double relaxation(S system);

  /** Whether it gives {@link Result#batch}es to a result that takes controls. */
  default boolean givesControls() {
    return false;
  }

  /**
   * The times whose rare long draws weigh on its means. Where a run meets too few of them, the
   * intervals of those means are lengthened, or carry a warning.
   */
  default List<Tail> tails(S system) {
    return List.of();
  }

  /**
   * For a mean that may rest on a rare event, such as a wait at many servers: roughly how it would
   * change if that befell every job; else 0. A run that meets few or none then still has an
   * interval.
   *
   * @param node empty for the whole system
   */
  default double ifEveryJob(S system, String node, Metric metric) {
    return 0;
  }

  /**
   * The relative error that its estimates may have besides their noise, as from a table. It is
   * added to the standard errors, so it matters where the replications hardly differ.
   */
  default double numericalError(S system) {
    return 0;
  }
}
