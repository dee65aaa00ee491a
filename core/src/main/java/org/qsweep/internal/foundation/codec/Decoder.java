package org.qsweep.internal.foundation.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** Reads what an {@link Encoder} wrote. */
public final class Decoder {
  private final ByteBuffer buffer;

  public Decoder(byte[] bytes) {
    this.buffer = ByteBuffer.wrap(bytes);
  }

  public long count() {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = buffer.get();
      value |= (next & 127L) << shift;
      if (next >= 0) {
        return value;
      }
    }
  }

  /** A count that fits an int. */
  public int size() {
    return Math.toIntExact(count());
  }

  public int[] counts() {
    int[] values = new int[size()];
    Arrays.setAll(values, i -> size());
    return values;
  }

  public boolean hasMore() {
    return buffer.hasRemaining();
  }

  public double real() {
    return buffer.getDouble();
  }

  public long bits() {
    return buffer.getLong();
  }

  public byte[] bytes() {
    byte[] value = new byte[size()];
    buffer.get(value);
    return value;
  }

  public String text() {
    int length = size();
    int start = buffer.position();
    buffer.position(start + length);
    return length == 0 ? "" : new String(buffer.array(), start, length, UTF_8);
  }
}
