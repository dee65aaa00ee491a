package org.qsweep.internal.read.sheet;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Items that can be read once, in order. */
interface Cursor<T> {
  /** Null at the end, and ever after. */
  @Nullable T next();

  /** Up to so many of the next items. */
  default List<T> take(int most) {
    List<T> items = new ArrayList<>();
    for (T item; items.size() < most && (item = next()) != null; ) {
      items.add(item);
    }
    return items;
  }
}
