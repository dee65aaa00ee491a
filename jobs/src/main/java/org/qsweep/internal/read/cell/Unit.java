package org.qsweep.internal.read.cell;

import com.fasterxml.jackson.core.io.NumberInput;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.internal.foundation.text.UnitOfTime;

/**
 * Reads cells quickly in a {@link UnitOfTime}. Seconds are rounded once, so {@code 12ms} has the
 * bits of {@code 0.012}.
 */
public enum Unit {
  NS,
  US,
  MS,
  S,
  MIN,
  H,
  D;

  /** The powers of ten that a double holds exactly. */
  private static final double[] TENS = DoubleStream.iterate(1, x -> 10 * x).limit(23).toArray();

  private static final long EXACT = 1L << 53;

  private final UnitOfTime unit = UnitOfTime.valueOf(name());
  private final int factor = unit.factor();
  private final int shift = unit.shift();

  /** The unit that a word names, if any. */
  public static @Nullable Unit named(String word) {
    UnitOfTime unit = UnitOfTime.named(word);
    return unit == null ? null : valueOf(unit.name());
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The seconds in a number of this unit that has a decimal point, or NaN if it is no number. */
  public double seconds(String number) {
    long digits = 0;
    int count = 0;
    int point = -1;
    int end = 0;
    for (; end < number.length(); end++) {
      char c = number.charAt(end);
      if (c >= '0' && c <= '9') {
        digits = 10 * digits + (c - '0');
        count++;
      } else if (c == '.' && point < 0) {
        point = end;
      } else {
        break;
      }
    }
    if (count > 0 && count <= 18 && end == number.length()) {
      return seconds(digits, point < 0 ? 0 : end - point - 1);
    } else if (this == S && count > 0 && DecimalMark.endsAt(number, end)) {
      return NumberInput.parseDouble(number, true);
    }
    BigDecimal exact = number.endsWith("%") ? null : Numbers.decimal(number);
    return exact == null ? Double.NaN : Double.parseDouble(seconds(exact).toString());
  }

  /** The seconds in digits / 10^places of this unit. */
  public double seconds(long digits, int places) {
    long rest = digits;
    int power = places - shift;
    for (; rest > EXACT / factor && power > 0 && rest % 10 == 0; power--) {
      rest /= 10;
    }
    if (rest <= EXACT / factor && power < TENS.length) {
      return (double) (rest * factor) / TENS[power];
    }
    // Jackson's fast parser rounds as Java's does, in less time.
    return NumberInput.parseDouble(
        factor == 1 ? rest + "e" + -power : seconds(BigDecimal.valueOf(digits, places)).toString(),
        true);
  }

  public BigDecimal seconds(BigDecimal number) {
    return unit.seconds(number);
  }
}
