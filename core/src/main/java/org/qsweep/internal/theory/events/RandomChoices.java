package org.qsweep.internal.theory.events;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * The instance with the fewest tasks among some that are picked at random; one is random dispatch.
 */
final class RandomChoices extends Dispatcher {
  private final int choices;
  private final UniformRandomProvider random;

  RandomChoices(int instances, int choices, UniformRandomProvider random) {
    super(instances);
    this.choices = choices;
    this.random = random;
  }

  /** The choices come in a random order, so keeping the first of a tie breaks it at random. */
  @Override
  int pick() {
    int best = -1;
    int end = Math.min(tasks.length, excluded + choices);
    for (int place = excluded; place < end; place++) {
      int choice = order.at(place + random.nextInt(tasks.length - place));
      order.move(choice, place);
      if (best < 0 || tasks[choice] < tasks[best]) {
        best = choice;
      }
    }
    return best;
  }
}
