package org.qsweep.internal.theory.events;

import static java.util.Objects.requireNonNull;

/**
 * One queue with its servers. A subclass is a discipline: it decides which tasks are in {@link
 * #serving}, and keeps the instance's slot at the time when the first of them ends.
 */
abstract class Instance {
  final EventList events;
  final int servers;
  final int slot;

  /** The tasks in service, in the order in which they will end. */
  final TaskHeap serving = new TaskHeap();

  /** The tasks here: waiting, in service or making calls. */
  int tasks;

  private final StationState station;
  private final int index;
  private final int capacity;
  private long arrivals;

  Instance(StationState station, int index) {
    this.station = station;
    this.index = index;
    events = station.events;
    servers = station.description.servers();
    capacity = station.description.capacity();
    slot = station.firstSlot + index;
  }

  /** Takes a task, which {@link #tasks} counts already. */
  abstract void add(Frame task);

  /** Gives up a task in whatever state it is, which {@link #tasks} no longer counts. */
  abstract void remove(Frame task);

  final boolean isFull() {
    return tasks >= capacity;
  }

  final void join(Frame task) {
    task.ticket = arrivals++;
    station.changed(index, 1, Math.min(tasks + 1, servers) - Math.min(tasks, servers));
    tasks++;
    add(task);
  }

  final void leave(Frame task) {
    station.changed(index, -1, Math.min(tasks - 1, servers) - Math.min(tasks, servers));
    tasks--;
    remove(task);
  }

  /** Ends a task's service, but leaves it its server. The discipline must run to completion. */
  final void hold(Frame task) {
    task.calling = true;
    serving.remove(task);
    reschedule();
  }

  /** Puts a task into service, with the key by which it ends. */
  final void serve(Frame task, double end) {
    task.waiting = false;
    serving.add(task, end);
    if (task.announcesStart) {
      task.announcesStart = false;
      Frame copies = requireNonNull(task.parent);
      ((CopiesAction) copies.action).copyStarted(copies);
    }
  }

  /** Sets the slot, where the keys in {@link #serving} are times. */
  final void reschedule() {
    events.schedule(slot, serving.task(0), serving.key(0));
  }

  /** Counts time from now, just before the clock is reset. */
  void resetClock() {
    serving.shift(events.now);
  }
}
