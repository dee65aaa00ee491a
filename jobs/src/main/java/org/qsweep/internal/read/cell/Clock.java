package org.qsweep.internal.read.cell;

import static org.qsweep.internal.read.cell.DecimalMark.digitsEnd;

import org.jspecify.annotations.Nullable;

/**
 * Two or three numbers between colons, such as {@code 9:05} or {@code 00:03:10.25}.
 *
 * @param third -1 if there are only two
 * @param nanos the fraction of the last number; -1 if it has none
 * @param end the index after it in its cell
 */
record Clock(int first, int second, int third, int nanos, int end) {
  /** The one that starts at an index, if any. */
  static @Nullable Clock at(String cell, int from) {
    int colon = digitsEnd(cell, from);
    int second = sixtieths(cell, colon);
    if (colon == from || colon - from > 5 || second < 0) {
      return null;
    }
    int third = sixtieths(cell, colon + 3);
    int end = colon + (third < 0 ? 3 : 6);
    int last = digitsEnd(cell, end + 1);
    int nanos = -1;
    if (last > end + 1 && (cell.charAt(end) == '.' || cell.charAt(end) == ',')) {
      nanos = 0;
      for (int i = end + 1; i <= end + 9; i++) {
        nanos = 10 * nanos + (i < last ? cell.charAt(i) - '0' : 0);
      }
      end = last;
    }
    return new Clock(Integer.parseInt(cell, from, colon, 10), second, third, nanos, end);
  }

  private static int sixtieths(String cell, int colon) {
    if (colon >= cell.length()
        || cell.charAt(colon) != ':'
        || digitsEnd(cell, colon + 1) != colon + 3) {
      return -1;
    }
    int number = Integer.parseInt(cell, colon + 1, colon + 3, 10);
    return number <= 60 ? number : -1;
  }

  /** The whole seconds, if the first number is of hours. */
  long seconds() {
    return 3600L * first + 60L * second + Math.max(0, third);
  }
}
