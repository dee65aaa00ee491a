package org.qsweep.internal.read.sample;

import java.util.ArrayList;
import java.util.List;

/** A few hundred of a column's cells, evenly spaced over all of it and in their order. */
final class CellSample {
  private static final int MOST = 512;

  private final List<String> cells = new ArrayList<>();
  private int stride = 1;
  private int count;

  void add(String cell) {
    if ((count++ & (stride - 1)) == 0) {
      cells.add(cell);
    }
    if (cells.size() == MOST) {
      for (int i = 0; i < MOST / 2; i++) {
        cells.set(i, cells.get(2 * i));
      }
      cells.subList(MOST / 2, MOST).clear();
      stride *= 2;
    }
  }

  List<String> cells() {
    return cells;
  }
}
