package org.qsweep.internal.theory.events;

import java.util.Arrays;
import org.qsweep.internal.foundation.events.Agenda;

/** Tasks in the order of a key, and of their arrival where keys are equal. It is a binary heap. */
final class TaskHeap {
  private Frame[] tasks = new Frame[2];
  private double[] keys = {Agenda.NEVER, Agenda.NEVER};
  private int size;

  int size() {
    return size;
  }

  /** The task at a place in the heap; the first is at 0. */
  Frame task(int index) {
    return tasks[index];
  }

  /** The key at a place. That at 0 of an empty heap is infinite. */
  double key(int index) {
    return keys[index];
  }

  void add(Frame task, double key) {
    if (size == tasks.length) {
      tasks = Arrays.copyOf(tasks, 2 * size);
      keys = Arrays.copyOf(keys, 2 * size);
    }
    rise(size++, task, key);
  }

  void remove(Frame task) {
    Frame last = tasks[--size];
    double key = keys[size];
    keys[size] = Agenda.NEVER;
    int hole = task.heapIndex;
    if (hole == size) {
      return;
    }
    for (int child = 2 * hole + 1; child < size; child = 2 * hole + 1) {
      if (child + 1 < size && precedes(tasks[child + 1], keys[child + 1], child)) {
        child++;
      }
      if (precedes(last, key, child)) {
        break;
      }
      put(hole, tasks[child], keys[child]);
      hole = child;
    }
    rise(hole, last, key);
  }

  /** Subtracts the same amount from every key. */
  void shift(double origin) {
    for (int i = 0; i < size; i++) {
      keys[i] = Math.max(0, keys[i] - origin);
    }
  }

  private void rise(int from, Frame task, double key) {
    int hole = from;
    while (hole > 0 && precedes(task, key, (hole - 1) / 2)) {
      int parent = (hole - 1) / 2;
      put(hole, tasks[parent], keys[parent]);
      hole = parent;
    }
    put(hole, task, key);
  }

  private boolean precedes(Frame task, double key, int index) {
    return key < keys[index] || (key == keys[index] && task.ticket < tasks[index].ticket);
  }

  private void put(int index, Frame task, double key) {
    tasks[index] = task;
    keys[index] = key;
    task.heapIndex = index;
  }
}
