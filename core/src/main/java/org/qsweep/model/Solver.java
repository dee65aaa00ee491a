package org.qsweep.model;

import java.util.Optional;

/**
 * A deterministic method.
 *
 * @param <S> the model's system
 */
public non-sealed interface Solver<S> extends Method<S> {
  /** Computes the metrics that this method has. */
  void solve(S system, Result result);

  @Override
  default double cost(S system) {
    return 10_000;
  }

  /**
   * Whether {@link #solve} gives the distribution of {@link Model#testedQuantity}. An approximation
   * that does is solved again beside each run of the reference, so it should be cheap.
   */
  default boolean givesLaw() {
    return false;
  }

  /**
   * A key that systems share when one solution serves them all, by symmetry or a change of scale.
   * Such systems are solved one after another on one thread, so a cache of one entry finds them.
   */
  default Optional<String> sharedSolution(S system) {
    return Optional.empty();
  }
}
