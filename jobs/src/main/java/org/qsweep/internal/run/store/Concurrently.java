package org.qsweep.internal.run.store;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Keeps several requests to a store under way, since each mostly waits. */
final class Concurrently {
  /** What is done with one item. */
  interface Step<T> {
    void take(T item) throws IOException;
  }

  private Concurrently() {}

  /** Takes every item, in no order. After a fault no more are begun, and the first is thrown. */
  static <T> void forEach(Collection<T> items, int most, Step<T> step) throws IOException {
    Queue<T> left = new ConcurrentLinkedQueue<>(items);
    Queue<Throwable> faults = new ConcurrentLinkedQueue<>();
    Runnable work =
        () -> {
          try {
            for (T item = left.poll(); item != null; item = left.poll()) {
              step.take(item);
            }
          } catch (IOException | RuntimeException | Error e) {
            left.clear();
            faults.add(e);
          }
        };
    List<Thread> helpers = new ArrayList<>();
    for (int i = 1; i < Math.min(most, items.size()); i++) {
      Thread helper = new Thread(work, "qsweep-store");
      helper.setDaemon(true);
      helper.start();
      helpers.add(helper);
    }
    work.run();
    try {
      for (Thread helper : helpers) {
        helper.join();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
    Throwable first = faults.peek();
    if (first instanceof IOException checked) {
      throw checked;
    } else if (first instanceof RuntimeException unchecked) {
      throw unchecked;
    } else if (first instanceof Error error) {
      throw error;
    }
  }
}
