package org.qsweep.internal.foundation.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** Writes counts, reals and texts to a growing array, for {@link Decoder} to read. */
public final class Encoder {
  private ByteBuffer buffer;

  public Encoder() {
    this(128);
  }

  /** An encoder with room for so many bytes before it has to grow. */
  public Encoder(int room) {
    buffer = ByteBuffer.allocate(room);
  }

  /** A number that is not negative, seven bits to a byte, lowest first. */
  public Encoder count(long value) {
    reserve(10);
    long rest = value;
    while (rest >= 128) {
      buffer.put((byte) (rest | 128));
      rest >>>= 7;
    }
    buffer.put((byte) rest);
    return this;
  }

  public Encoder counts(int[] values) {
    count(values.length);
    for (int value : values) {
      count(value);
    }
    return this;
  }

  public int length() {
    return buffer.position();
  }

  public Encoder real(double value) {
    reserve(Double.BYTES);
    buffer.putDouble(value);
    return this;
  }

  /** Any long, in eight bytes. */
  public Encoder bits(long value) {
    reserve(Long.BYTES);
    buffer.putLong(value);
    return this;
  }

  public Encoder bytes(byte[] value) {
    count(value.length);
    reserve(value.length);
    buffer.put(value);
    return this;
  }

  public Encoder text(String value) {
    return bytes(value.getBytes(UTF_8));
  }

  public byte[] toBytes() {
    return Arrays.copyOf(buffer.array(), buffer.position());
  }

  private void reserve(int more) {
    if (buffer.remaining() < more) {
      buffer = ByteBuffer.allocate(2 * buffer.capacity() + more).put(buffer.flip());
    }
  }
}
