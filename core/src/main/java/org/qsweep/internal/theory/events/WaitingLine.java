package org.qsweep.internal.theory.events;

import org.jspecify.annotations.Nullable;

/** Tasks in the order of their arrival. They form a linked list, which any of them can leave. */
final class WaitingLine {
  private @Nullable Frame first;
  private @Nullable Frame last;

  @Nullable Frame first() {
    return first;
  }

  void add(Frame task) {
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

  void remove(Frame task) {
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
