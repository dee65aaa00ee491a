package org.qsweep.internal.theory.events;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The instance with the fewest tasks of all. The instances are kept sorted by their tasks. A count
 * changes by one, so a swap to the edge of its group keeps the order in constant time.
 */
final class ShortestQueue extends Dispatcher {
  private final UniformRandomProvider random;
  private final Permutation sorted;

  /** For each count, how many instances have at most so many tasks. */
  private int[] atMost = new int[16];

  ShortestQueue(int instances, UniformRandomProvider random) {
    super(instances);
    this.random = random;
    sorted = new Permutation(instances);
    Arrays.fill(atMost, instances);
  }

  @Override
  int pick() {
    int first = 0;
    while (excluded > 0 && isExcluded(sorted.at(first))) {
      first++;
    }
    int tied = atMost[tasks[sorted.at(first)]] - first;
    int choice;
    do {
      choice = sorted.at(first + random.nextInt(tied));
    } while (excluded > 0 && isExcluded(choice));
    return choice;
  }

  @Override
  void changed(int instance, int change) {
    int before = tasks[instance];
    tasks[instance] += change;
    if (change < 0) {
      sorted.move(instance, atMost[before - 1]++);
      return;
    }
    if (before + 1 == atMost.length) {
      atMost = Arrays.copyOf(atMost, 2 * atMost.length);
      Arrays.fill(atMost, before + 1, atMost.length, tasks.length);
    }
    sorted.move(instance, --atMost[before]);
  }
}
