package org.qsweep.internal.read.sheet;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps what has been looked at, so that a file is read once however often its start is tried. */
final class RewindableCursor<T> {
  private final Cursor<T> source;
  private final List<T> seen = new ArrayList<>();
  private boolean ended;

  RewindableCursor(Cursor<T> source) {
    this.source = source;
  }

  /** All items from the first. The last pass keeps none, and no other may follow it. */
  Cursor<T> pass(boolean last) {
    return new Cursor<>() {
      private int index;

      @Override
      public @Nullable T next() {
        if (index < seen.size()) {
          return seen.get(index++);
        }
        T item = ended ? null : source.next();
        ended = item == null;
        if (item != null && !last) {
          seen.add(item);
          index++;
        }
        return item;
      }
    };
  }
}
