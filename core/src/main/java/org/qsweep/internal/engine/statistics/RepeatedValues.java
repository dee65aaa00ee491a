package org.qsweep.internal.engine.statistics;

import java.util.Arrays;
import java.util.SortedMap;
import org.qsweep.internal.foundation.codec.Decoder;
import org.qsweep.internal.foundation.codec.Encoder;

/** Values that were observed again and again, ascending, with their counts. */
record RepeatedValues(double[] values, long[] counts) {
  static final RepeatedValues NONE = new RepeatedValues(new double[0], new long[0]);

  static RepeatedValues of(SortedMap<Double, Long> counted) {
    return new RepeatedValues(
        counted.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
        counted.values().stream().mapToLong(Long::longValue).toArray());
  }

  int size() {
    return values.length;
  }

  RepeatedValues plus(RepeatedValues other) {
    double[] merged = new double[size() + other.size()];
    long[] sums = new long[merged.length];
    int n = 0;
    for (int i = 0, j = 0; i < size() || j < other.size(); n++) {
      double mine = i < size() ? values[i] : Double.POSITIVE_INFINITY;
      double theirs = j < other.size() ? other.values[j] : Double.POSITIVE_INFINITY;
      merged[n] = Math.min(mine, theirs);
      sums[n] = (mine <= theirs ? counts[i++] : 0) + (theirs <= mine ? other.counts[j++] : 0);
    }
    return new RepeatedValues(Arrays.copyOf(merged, n), Arrays.copyOf(sums, n));
  }

  /** The index of the first value that is x or more. */
  int from(double x) {
    int found = Arrays.binarySearch(values, x);
    return found >= 0 ? found : -found - 1;
  }

  /** The count of the values from {@code low} on and below {@code high}. */
  long between(double low, double high) {
    long sum = 0;
    for (int i = from(low); i < size() && values[i] < high; i++) {
      sum += counts[i];
    }
    return sum;
  }

  void writeTo(Encoder out) {
    out.count(size());
    for (int i = 0; i < size(); i++) {
      out.real(values[i]).count(counts[i]);
    }
  }

  static RepeatedValues readFrom(Decoder in) {
    int size = in.size();
    RepeatedValues read = new RepeatedValues(new double[size], new long[size]);
    for (int i = 0; i < size; i++) {
      read.values[i] = in.real();
      read.counts[i] = in.count();
    }
    return read;
  }
}
