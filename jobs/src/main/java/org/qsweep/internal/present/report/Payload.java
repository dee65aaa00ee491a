package org.qsweep.internal.present.report;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;

/**
 * The numbers of the page, in one block. Each is the upper half of its double: that keeps six
 * digits, and unlike a float the whole range, which tail probabilities need.
 */
final class Payload {
  private final List<double[]> arrays = new ArrayList<>();
  private int size;

  /** Adds numbers, and returns their offset and count. */
  List<Integer> add(double[] numbers) {
    arrays.add(numbers);
    size += numbers.length;
    return List.of(size - numbers.length, numbers.length);
  }

  int size() {
    return size;
  }

  String toBase64() {
    ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * size);
    for (double[] numbers : arrays) {
      for (double number : numbers) {
        bytes.putInt((int) ((Double.doubleToLongBits(number) + (1L << 31)) >>> 32));
      }
    }
    return Base64.getEncoder().encodeToString(bytes.array());
  }
}
