package org.qsweep.internal.theory.events;

/** The order in which an instance serves its tasks. */
public enum Discipline {
  FIFO,
  LIFO,
  PS,
  PRIORITY,
  PREEMPTIVE,
  SRPT;

  /** Whether a task that has a server keeps all of it until it leaves. */
  public boolean runsToCompletion() {
    return this == FIFO || this == LIFO || this == PRIORITY;
  }

  Instance newInstance(StationState station, int index) {
    return switch (this) {
      case FIFO -> new FifoInstance(station, index);
      case PS -> new SharingInstance(station, index);
      case LIFO -> new RankedInstance(station, index, (task, left) -> (double) -task.ticket);
      case PRIORITY, PREEMPTIVE ->
          new RankedInstance(station, index, (task, left) -> task.priority);
      case SRPT -> new RankedInstance(station, index, (task, left) -> left);
    };
  }
}
