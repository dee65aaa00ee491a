package org.qsweep.internal.engine.grid;

/** Some of the indices from 0 on, in little more than a bit each. */
final class Selection {
  private final long[] words;

  /** How many are kept before each word, and in all. */
  private final int[] before;

  /** Index i is kept if bit i % 64 of word i / 64 is set. */
  Selection(long[] words) {
    this.words = words;
    before = new int[words.length + 1];
    for (int w = 0; w < words.length; w++) {
      before[w + 1] = before[w] + Long.bitCount(words[w]);
    }
  }

  long size() {
    return before[words.length];
  }

  /** The kept index that has so many others before it. */
  long get(long rank) {
    int low = 0;
    for (int step = Integer.highestOneBit(words.length); step > 0; step /= 2) {
      low += low + step < words.length && before[low + step] <= rank ? step : 0;
    }
    long word = words[low];
    for (long skipped = before[low]; skipped < rank; skipped++) {
      word &= word - 1;
    }
    return 64L * low + Long.numberOfTrailingZeros(word);
  }
}
