package org.qsweep.internal.read.sheet;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Items that can be read once, in order. */
interface Cursor<T> {
  /** Null at the end. */
  @Nullable T next();

  /** Makes a row of an item, which has a number from 1. */
  interface Parser<T> {
    Row parse(int number, T item);
  }

  /** A row for each item. */
  default Cursor<Row> rows(Parser<T> parser) {
    int[] count = {0};
    return () -> {
      T item = next();
      return item == null ? null : parser.parse(++count[0], item);
    };
  }

  /** Up to so many of the next items. */
  default List<T> take(int most) {
    List<T> items = new ArrayList<>();
    for (T item; items.size() < most && (item = next()) != null; ) {
      items.add(item);
    }
    return items;
  }
}
