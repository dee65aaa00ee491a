package org.qsweep.model;

/**
 * A simulator that has no formula for its relaxation time. The engine runs each replication in
 * small steps and watches its state. From that it finds when the warm-up may end, and whether the
 * run was long enough for its confidence intervals.
 *
 * @param <S> the model's system
 */
public interface SteppedSimulator<S> extends Simulator<S> {
  /**
   * One replication under way. It is advanced through the warm-up, told to {@link #measure},
   * advanced by that many jobs, and finished. Its results must not depend on the size of the steps.
   * If it finds that the system has no steady state, it throws an {@link UnstableException}.
   */
  interface Run {
    /** Runs until so many more jobs have arrived. */
    void advance(long jobs);

    /**
     * A few numbers that describe the present state, such as queue lengths. The slowest process of
     * the system should show in one of them. The same array may be returned each time.
     */
    double[] state();

    /** Ends the warm-up. The next so many jobs are to be measured. */
    void measure(long jobs);

    /** Puts what was measured into the result. */
    void finish();
  }

  /**
   * Whether this system is run in steps. One whose state never settles, as under a schedule, is
   * not, and {@link #simulate} must then be overridden for it.
   */
  default boolean isStepped(S system) {
    return true;
  }

  /** Starts a replication, empty. */
  Run start(S system, Streams streams, Result result);

  /** A relaxation time that the system has at least, if one is known. The run may show more. */
  @Override
  default double relaxation(S system) {
    return 0;
  }

  /** Runs a replication with the given warm-up, and does not watch it. */
  @Override
  default void simulate(Replication<S> replication) {
    Run run = start(replication.system(), replication.streams(), replication.result());
    run.advance(replication.warmup());
    run.measure(replication.jobs());
    run.advance(replication.jobs());
    run.finish();
  }
}
