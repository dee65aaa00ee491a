package org.qsweep.internal.foundation.numeric;

/** Hoare's selection of one order statistic. */
public final class Quickselect {
  private Quickselect() {}

  /** The value at a place of the sorted array. It ends up there, with the lesser ones before it. */
  public static double ranked(double[] values, int sought) {
    for (int from = 0, to = values.length - 1; from < to; ) {
      double pivot = values[sought];
      int i = from;
      int j = to;
      while (i <= j) {
        while (values[i] < pivot) {
          i++;
        }
        while (values[j] > pivot) {
          j--;
        }
        if (i <= j) {
          double swapped = values[i];
          values[i++] = values[j];
          values[j--] = swapped;
        }
      }
      from = j < sought ? i : from;
      to = sought < i ? j : to;
    }
    return values[sought];
  }
}
