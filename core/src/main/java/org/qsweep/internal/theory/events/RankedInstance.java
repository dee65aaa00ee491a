package org.qsweep.internal.theory.events;

/**
 * Serves the tasks of the lowest rank first, and those of equal rank in their order of arrival. If
 * the discipline preempts, an arrival displaces a task of a higher rank, which resumes later.
 */
final class RankedInstance extends Instance {
  /** The rank of a task that has so much service left. */
  interface Rank {
    double of(Frame task, double left);
  }

  private final Rank rank;
  private final boolean preempts;
  private final TaskHeap waiting = new TaskHeap();

  RankedInstance(StationState station, int index, Rank rank) {
    super(station, index);
    this.rank = rank;
    preempts = !station.description.discipline().runsToCompletion();
  }

  @Override
  void add(Frame task) {
    if (tasks <= servers || (preempts && displaces(task))) {
      serve(task, events.now + task.work);
      reschedule();
    } else {
      enqueue(task);
    }
  }

  /** Sends the task in service that ranks last back to the queue, if it ranks after this one. */
  private boolean displaces(Frame arrival) {
    Frame last = arrival;
    double lastRank = rank.of(arrival, arrival.work);
    for (int i = 0; i < serving.size(); i++) {
      Frame task = serving.task(i);
      task.work = Math.max(0, serving.key(i) - events.now);
      double own = rank.of(task, task.work);
      if (own > lastRank || (own == lastRank && task.ticket > last.ticket)) {
        last = task;
        lastRank = own;
      }
    }
    if (last.ticket == arrival.ticket) {
      return false;
    }
    serving.remove(last);
    enqueue(last);
    return true;
  }

  private void enqueue(Frame task) {
    task.waiting = true;
    waiting.add(task, rank.of(task, task.work));
  }

  @Override
  void remove(Frame task) {
    if (task.waiting) {
      waiting.remove(task);
      return;
    }
    if (!task.calling) {
      serving.remove(task);
    }
    if (waiting.size() > 0) {
      Frame next = waiting.task(0);
      waiting.remove(next);
      serve(next, events.now + next.work);
    }
    reschedule();
  }
}
