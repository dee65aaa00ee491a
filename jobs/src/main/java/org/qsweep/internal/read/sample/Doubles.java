package org.qsweep.internal.read.sample;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * Collects times that are 0 or more. Their array is made while they are still held here, and the
 * files with most times have the shortest, so a block of short decimals is kept as small integers.
 * {@code DoubleStream.Builder} needs about twice the heap.
 */
final class Doubles {
  private static final int BLOCK = 1 << 12;

  private final List<IntToDoubleFunction> blocks = new ArrayList<>();
  private final double[] open = new double[BLOCK];
  private int size;

  void add(double time) {
    open[size++ % BLOCK] = time;
    if (size % BLOCK == 0) {
      blocks.add(packed());
    }
  }

  private IntToDoubleFunction packed() {
    int[] digits = new int[BLOCK];
    for (int places = 0; places <= 9; places++) {
      double scale = (double) Ticks.TENS[places];
      int all = 0;
      int fitting = 0;
      for (; fitting < BLOCK; fitting++) {
        digits[fitting] = (int) Math.rint(open[fitting] * scale);
        all |= digits[fitting];
        if (digits[fitting] / scale != open[fitting]) {
          break;
        }
      }
      if (fitting == BLOCK && all > Character.MAX_VALUE) {
        return i -> digits[i] / scale;
      } else if (fitting == BLOCK) {
        char[] small = new char[BLOCK];
        for (int i = 0; i < BLOCK; i++) {
          small[i] = (char) digits[i];
        }
        return i -> small[i] / scale;
      }
    }
    double[] copy = open.clone();
    return i -> copy[i];
  }

  /** All times, of which none is left here. */
  double[] drain() {
    double[] times = new double[size];
    blocks.add(i -> open[i]);
    for (int i = 0; i < size; i++) {
      times[i] = blocks.get(i / BLOCK).applyAsDouble(i % BLOCK);
    }
    blocks.clear();
    size = 0;
    return times;
  }
}
