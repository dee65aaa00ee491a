package org.qsweep.internal.engine.grid;

import java.util.Arrays;
import java.util.function.IntFunction;

/** Finds numbered points by their ranks. It holds only their numbers, in 6 to 12 bytes a point. */
public final class RankIndex {
  private final IntFunction<int[]> ranksOf;

  /** Open addressing; a slot has a point's number plus 1, or 0. */
  private final int[] slots;

  /** An empty index with room for so many points. */
  public RankIndex(int room, IntFunction<int[]> ranksOf) {
    this.ranksOf = ranksOf;
    slots = new int[Math.multiplyExact(2, Integer.highestOneBit(room + room / 2 + 1))];
  }

  /** Adds a point, unless one with its ranks is there; returns whether it did. */
  public boolean add(int point) {
    int slot = slotOf(ranksOf.apply(point));
    if (slots[slot] != 0) {
      return false;
    }
    slots[slot] = point + 1;
    return true;
  }

  /** The number of the point with these ranks, or -1. */
  public int find(int[] ranks) {
    return slots[slotOf(ranks)] - 1;
  }

  private int slotOf(int[] ranks) {
    long hash = 0;
    for (int rank : ranks) {
      hash = (hash + rank) * 0x9e3779b97f4a7c15L;
      hash ^= hash >>> 32;
    }
    int slot = (int) hash & (slots.length - 1);
    while (slots[slot] != 0 && !Arrays.equals(ranksOf.apply(slots[slot] - 1), ranks)) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }
}
