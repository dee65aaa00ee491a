package org.qsweep.internal.present.answer;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.qsweep.internal.foundation.codec.Decoder;
import org.qsweep.internal.foundation.codec.Encoder;

/**
 * Small records about points, which a scan sends to whoever holds the {@link VerdictMap}. A point's
 * ranks are written once for all its records, and take a byte or two each.
 */
final class PointRecords {
  /** Reads one record. */
  interface Reader {
    void read(int[] ranks, boolean isNewPoint, Decoder record);
  }

  private final Encoder out = new Encoder();
  private int @Nullable [] last;

  /** Where to write a record about the point with these ranks. */
  Encoder about(int[] ranks) {
    if (Arrays.equals(ranks, last)) {
      return out.count(0);
    }
    last = ranks.clone();
    return out.count(1).counts(ranks);
  }

  byte[] toBytes() {
    return out.toBytes();
  }

  static void read(byte[] bytes, Reader reader) {
    int[] ranks = {};
    for (Decoder in = new Decoder(bytes); in.hasMore(); ) {
      boolean isNew = in.count() == 1;
      ranks = isNew ? in.counts() : ranks;
      reader.read(ranks, isNew, in);
    }
  }
}
