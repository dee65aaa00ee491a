package org.qsweep.internal.engine.grid;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Remembers a function of a point that rests on only some of its axes. Neighbouring points share
 * most of their values, and working one out from its text takes far longer than finding it here.
 */
public final class RankCache<T> {
  private static final int SLOTS = 1024;

  private record Entry<T>(int[] ranks, T value) {}

  private final int[] axes;
  private final Function<int[], T> function;
  private final AtomicReferenceArray<@Nullable Entry<T>> entries =
      new AtomicReferenceArray<>(SLOTS);

  /** A cache of a function that rests on these axes. It may be used from many threads. */
  public RankCache(int[] axes, Function<int[], T> function) {
    this.axes = axes;
    this.function = function;
  }

  /** The function's value at a point. A newer value pushes out the one that had its slot. */
  public T at(int[] point) {
    int[] own = new int[axes.length];
    int hash = 0;
    for (int i = 0; i < own.length; i++) {
      own[i] = point[axes[i]];
      hash = 131 * hash + own[i];
    }
    int slot = hash & (SLOTS - 1);
    Entry<T> entry = entries.get(slot);
    if (entry == null || !Arrays.equals(entry.ranks(), own)) {
      entry = new Entry<>(own, function.apply(point));
      entries.lazySet(slot, entry);
    }
    return entry.value();
  }
}
