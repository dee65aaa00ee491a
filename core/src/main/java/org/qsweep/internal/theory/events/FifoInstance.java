package org.qsweep.internal.theory.events;

/** First in, first out. */
final class FifoInstance extends Instance {
  private final WaitingLine line = new WaitingLine();

  FifoInstance(StationState station, int index) {
    super(station, index);
  }

  @Override
  void add(Frame task) {
    if (tasks <= servers) {
      serve(task, events.now + task.work);
      reschedule();
      return;
    }
    line.add(task);
  }

  @Override
  void remove(Frame task) {
    if (task.waiting) {
      line.remove(task);
      return;
    }
    if (!task.calling) {
      serving.remove(task);
    }
    Frame next = line.first();
    if (next != null) {
      line.remove(next);
      serve(next, events.now + next.work);
    }
    reschedule();
  }
}
