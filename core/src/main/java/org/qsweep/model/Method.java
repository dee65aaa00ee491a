package org.qsweep.model;

import java.util.Optional;

/**
 * One way to get a model's metrics: a {@link Solver} if it is deterministic, a {@link Simulator} if
 * it is random. Methods are called from many threads at once. A method that throws makes the point
 * {@code failed}. Results must have the same bits on every JVM, so use {@link StrictMath}.
 *
 * @param <S> the model's system
 */
public sealed interface Method<S> permits Solver, Simulator {
  /** What a method's numbers claim to be. */
  enum Kind {
    APPROXIMATION,
    UPPER_BOUND,
    LOWER_BOUND,
    EXACT,
    /** The simulation of the real system. An accelerated one is a random approximation. */
    SIMULATION;

    /** Whether methods of this kind are compared with the reference. */
    public boolean isJudged() {
      return this != EXACT && this != SIMULATION;
    }
  }

  /** The name in specs and tables. */
  String name();

  /** What the numbers claim to be. */
  Kind kind();

  /** One line for {@code qsweep models}. */
  String description();

  /** Whether it runs when a spec names no methods. */
  default boolean isUsual() {
    return true;
  }

  /** Why the method does not apply to this system, if it does not. Must be quick. */
  default Optional<String> declines(S system) {
    return Optional.empty();
  }

  /**
   * The rough cost in nanoseconds of one solution, or of one simulated job. qsweep uses it only to
   * size work units and for {@code qsweep plan}. A method may use the same estimate to choose its
   * algorithm or to decline, as {@code queue}'s {@code exact} does; changing it then changes
   * results, and needs a new {@link Model#revision}. Must be quick.
   */
  double cost(S system);
}
