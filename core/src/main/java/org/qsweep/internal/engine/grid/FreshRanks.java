package org.qsweep.internal.engine.grid;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.qsweep.input.Value;
import org.qsweep.internal.foundation.text.Numbers;

/**
 * The ranks of the fresh points that verify a limit. They lie beyond the last rank of each axis and
 * spell out their value, so that a fresh point travels and is built like any other.
 *
 * <p>The lowest bit of such a rank's excess tells the {@link Origin}, and the next whether the rest
 * is an ordinary rank or a decimal number. A number has a sign, seven digits, and the count of the
 * decades by which it is smaller than the largest on its axis.
 */
public final class FreshRanks {
  public static final int DIGITS = 7;

  private static final int MANTISSAS = 10_000_000;
  private static final int DECADES = 12;

  private FreshRanks() {}

  /** The fresh rank of a value that the axis lists. */
  public static int ofListed(Axis axis, int rank, Origin origin) {
    return Math.toIntExact(axis.size() + 4L * rank + (origin == Origin.VERIFY ? 0 : 1));
  }

  /** The fresh rank of a number within the axis's range, which is rounded to seven digits. */
  public static int ofNumber(Axis axis, double number, Origin origin) {
    BigDecimal size = BigDecimal.valueOf(Math.abs(number));
    int top = topExponent(axis);
    int decade = Math.max(0, Math.min(DECADES - 1, top - exponent(size)));
    long mantissa =
        size.movePointRight(DIGITS - top + decade).setScale(0, RoundingMode.HALF_EVEN).longValue();
    long code = 2 * ((long) decade * MANTISSAS + Math.min(mantissa, MANTISSAS - 1));
    return Math.toIntExact(
        axis.size() + 4 * (code + (number < 0 ? 1 : 0)) + (origin == Origin.VERIFY ? 2 : 3));
  }

  static Origin origin(Axis axis, int rank) {
    return (rank - axis.size()) % 2 == 0 ? Origin.VERIFY : Origin.VERIFY_EXACTLY;
  }

  static Value value(Axis axis, int rank) {
    int excess = rank - axis.size();
    int code = excess / 4;
    if (excess % 4 < 2) {
      return axis.value(code);
    }
    BigDecimal size =
        BigDecimal.valueOf(code / 2 % MANTISSAS, DIGITS - topExponent(axis) + code / 2 / MANTISSAS);
    return Value.scalar(Numbers.text(code % 2 == 0 ? size : size.negate()), axis.place()).varying();
  }

  /** The power of ten just above every finite number of the axis. */
  private static int topExponent(Axis axis) {
    if (!axis.isNumeric()) {
      return DIGITS;
    }
    int last = axis.size() - (Double.isFinite(axis.number(axis.size() - 1)) ? 1 : 2);
    return exponent(
        BigDecimal.valueOf(Math.max(Math.abs(axis.number(0)), Math.abs(axis.number(last)))));
  }

  private static int exponent(BigDecimal size) {
    return size.precision() - size.scale();
  }
}
