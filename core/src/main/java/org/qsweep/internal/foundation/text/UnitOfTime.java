package org.qsweep.internal.foundation.text;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A unit of time, with the words by which specs and measured files name it. */
public enum UnitOfTime {
  NS(1, -9, "ns nsec nsecs nanos nanosecond nanoseconds"),
  US(1, -6, "us µs μs usec usecs µsec micros microsecond microseconds"),
  MS(1, -3, "ms msec msecs millis millisecond milliseconds"),
  S(1, 0, "s sec secs second seconds sek"),
  MIN(60, 0, "min m mins minute minutes"),
  H(3600, 0, "h hr hrs hour hours std"),
  D(86_400, 0, "d day days");

  private static final Map<String, UnitOfTime> NAMED = new HashMap<>();

  static {
    for (UnitOfTime unit : values()) {
      List.of(unit.spellings.split(" ", -1)).forEach(word -> NAMED.put(word, unit));
    }
  }

  private final int factor;
  private final int shift;
  private final String spellings;

  UnitOfTime(int factor, int shift, String spellings) {
    this.factor = factor;
    this.shift = shift;
    this.spellings = spellings;
  }

  /** The unit that a word names, if any. A capital M is a million. */
  public static @Nullable UnitOfTime named(String word) {
    return word.equals("M") ? null : NAMED.get(word.toLowerCase(Locale.ROOT));
  }

  /** The unit is this many seconds, times ten to the power of {@link #shift}. */
  public int factor() {
    return factor;
  }

  public int shift() {
    return shift;
  }

  /** The exact seconds in a number of this unit. */
  public BigDecimal seconds(BigDecimal number) {
    return number.multiply(BigDecimal.valueOf(factor)).scaleByPowerOfTen(shift);
  }
}
