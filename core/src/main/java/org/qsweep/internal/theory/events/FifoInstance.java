package org.qsweep.internal.theory.events;

import org.jspecify.annotations.Nullable;

/** First in, first out. The waiting tasks form a linked list, which any of them can leave. */
final class FifoInstance extends Instance {
  private @Nullable Frame first;
  private @Nullable Frame last;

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
    task.waiting = true;
    task.ahead = last;
    task.behind = null;
    if (last == null) {
      first = task;
    } else {
      last.behind = task;
    }
    last = task;
  }

  @Override
  void remove(Frame task) {
    if (task.waiting) {
      unlink(task);
      return;
    }
    if (!task.calling) {
      serving.remove(task);
    }
    Frame next = first;
    if (next != null) {
      unlink(next);
      serve(next, events.now + next.work);
    }
    reschedule();
  }

  private void unlink(Frame task) {
    if (task.ahead == null) {
      first = task.behind;
    } else {
      task.ahead.behind = task.behind;
    }
    if (task.behind == null) {
      last = task.ahead;
    } else {
      task.behind.ahead = task.ahead;
    }
  }
}
