package org.qsweep.internal.run.store;

import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Small whole numbers in Parquet's hybrid of run lengths and bit packing, in which a page has its
 * null marks and its dictionary indices. Parquet's own encoder takes one value at a time.
 */
final class HybridRuns {
  /** Values are packed in groups of eight, and a shorter run is not worth a header. */
  private static final int GROUP = 8;

  /** The most values in one packed stretch, as in Parquet's own encoder. */
  private static final int STRETCH = 63 * GROUP;

  private int[] values = new int[64];
  private int[] lengths = new int[64];
  private int runs;
  private final int[] loose = new int[STRETCH];
  private int looseCount;

  void add(int value, int length) {
    if (runs > 0 && values[runs - 1] == value) {
      lengths[runs - 1] += length;
      return;
    }
    if (runs == values.length) {
      values = Arrays.copyOf(values, 2 * runs);
      lengths = Arrays.copyOf(lengths, 2 * runs);
    }
    values[runs] = value;
    lengths[runs++] = length;
  }

  /** The most bytes that {@link #moveTo} can write. */
  int mostBytes() {
    return 64 + runs * (GROUP + 2) * Integer.BYTES;
  }

  void clear() {
    runs = 0;
  }

  /** Writes the values, each of which fits so many bits, and forgets them. */
  void moveTo(ByteBuffer out, int width) {
    for (int r = 0; r < runs; r++) {
      int left = lengths[r];
      // A run can start only after a whole group.
      for (; left > 0 && (left < GROUP || looseCount % GROUP != 0); left--) {
        loose[looseCount++] = values[r];
        if (looseCount == STRETCH) {
          pack(out, width);
        }
      }
      if (left > 0) {
        pack(out, width);
        header(out, 2 * left);
        for (int shift = 0; shift < width; shift += Byte.SIZE) {
          out.put((byte) (values[r] >>> shift));
        }
      }
    }
    pack(out, width);
    clear();
  }

  private void pack(ByteBuffer out, int width) {
    int groups = (looseCount + GROUP - 1) / GROUP;
    if (groups == 0) {
      return;
    }
    header(out, 2 * groups + 1);
    Arrays.fill(loose, looseCount, groups * GROUP, 0);
    long bits = 0;
    int held = 0;
    for (int i = 0; i < groups * GROUP; i++) {
      bits |= (long) loose[i] << held;
      for (held += width; held >= Byte.SIZE; held -= Byte.SIZE) {
        out.put((byte) bits);
        bits >>>= Byte.SIZE;
      }
    }
    looseCount = 0;
  }

  private static void header(ByteBuffer out, int value) {
    int rest = value;
    for (; rest >= 128; rest >>>= 7) {
      out.put((byte) (rest | 128));
    }
    out.put((byte) rest);
  }
}
