package org.qsweep.internal.theory.events;

import org.apache.commons.rng.UniformRandomProvider;

/** Takes a step with a probability, and otherwise succeeds at once. */
final class ChanceAction extends Action {
  private final Action step;
  private final double probability;
  private final UniformRandomProvider random;

  ChanceAction(Action step, double probability, UniformRandomProvider random) {
    this.step = step;
    this.probability = probability;
    this.random = random;
  }

  @Override
  Outcome start(Frame parent) {
    return random.nextDouble() < probability ? step.start(parent) : Outcome.SUCCEEDED;
  }
}
