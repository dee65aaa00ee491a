package org.qsweep.internal.theory.events;

/** The instances in turn, with one pointer for the whole station. */
final class RoundRobin extends Dispatcher {
  private int last = -1;

  RoundRobin(int instances) {
    super(instances);
  }

  @Override
  int pick() {
    do {
      last = last + 1 == tasks.length ? 0 : last + 1;
    } while (isExcluded(last));
    return last;
  }
}
