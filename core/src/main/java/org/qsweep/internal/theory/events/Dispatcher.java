package org.qsweep.internal.theory.events;

/** Picks instances of one station. The copies of an attempt exclude those that it has used. */
abstract class Dispatcher {
  /** The instances in some order, with the excluded ones first. */
  final Permutation order;

  /** The tasks at each instance. */
  final int[] tasks;

  int excluded;

  Dispatcher(int instances) {
    order = new Permutation(instances);
    tasks = new int[instances];
  }

  /** An instance that is not excluded. There must be one. */
  abstract int pick();

  /** Notes that an instance has gained a task, or lost one if the change is −1. */
  void changed(int instance, int change) {
    tasks[instance] += change;
  }

  final void exclude(int instance) {
    order.move(instance, excluded++);
  }

  final boolean isExcluded(int instance) {
    return order.placeOf(instance) < excluded;
  }

  final void includeAll() {
    excluded = 0;
  }
}
