package org.qsweep.internal.read.sample;

import org.qsweep.internal.read.sheet.Row;

/** Turns the cells of a column into times, a row at a time. */
interface CellReader {
  void add(Row row);

  /** After the last row: the times in their order. */
  double[] times();

  /** After the last row: whether the times are known to be seconds. */
  boolean areSeconds();
}
