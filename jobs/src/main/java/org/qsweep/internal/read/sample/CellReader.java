package org.qsweep.internal.read.sample;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.qsweep.input.InputException;
import org.qsweep.internal.read.sheet.Row;

/** Turns the cells of a column into times, a row at a time. */
interface CellReader {
  /**
   * Returns null, or what is wrong if the row has no value to read. That is not thrown, since a log
   * may have millions of such rows to skip.
   */
  @Nullable Supplier<InputException> add(Row row);

  /** After the last row: the times in their order. */
  double[] times();

  /** After the last row: whether the times are known to be seconds. */
  boolean areSeconds();

  /**
   * After {@link #times}, if they are gaps: the timestamp from which the first is counted. Else
   * NaN.
   */
  default double earliest() {
    return Double.NaN;
  }
}
