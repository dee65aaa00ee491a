package org.qsweep.internal.engine.verify;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.SplittableRandom;
import org.qsweep.internal.engine.grid.FreshRanks;

/**
 * The values that an axis may take between its points. On an axis of words or distributions a value
 * is its rank among them. A range may end at infinity, which then is one more value.
 *
 * @param least the smallest value of the sweep
 * @param greatest the largest that is finite
 * @param isWhole whether only whole numbers occur
 * @param isLogarithmic whether "evenly" means evenly in the logarithm
 * @param infiniteShare the share of the draws that go to infinity, in a range that has it
 */
record Scale(
    double least, double greatest, boolean isWhole, boolean isLogarithmic, double infiniteShare)
    implements Serializable {

  /** A value drawn evenly from a range. */
  double draw(double low, double high, SplittableRandom random) {
    if (low == high || (Double.isInfinite(high) && random.nextDouble() < infiniteShare)) {
      return high;
    }
    double top = Math.min(high, greatest);
    if (isWhole) {
      return low + random.nextLong((long) (top - low) + 1);
    }
    return within(at(place(low) + random.nextDouble() * (place(top) - place(low))), low, top);
  }

  /** The values in a range; infinite if they cannot be counted. */
  double count(double low, double high) {
    if (low == high || !isWhole) {
      return low == high ? 1 : Double.POSITIVE_INFINITY;
    }
    return Math.min(high, greatest) - low + (Double.isInfinite(high) ? 2 : 1);
  }

  /** One of those values, counted from 0. */
  double nth(double low, double high, long index) {
    return low + index > greatest ? high : low + index;
  }

  /** The value in a range that is nearest to a number, among those that a fresh point can have. */
  double within(double number, double low, double high) {
    double inside = Math.max(low, Math.min(high, number));
    if (low == high || Double.isInfinite(inside)) {
      return inside;
    }
    if (isWhole) {
      return Math.min(Math.rint(inside), greatest);
    }
    double near = rounded(Math.min(inside, greatest), RoundingMode.HALF_EVEN);
    return near < low
        ? rounded(low, RoundingMode.CEILING)
        : near > high ? rounded(high, RoundingMode.FLOOR) : near;
  }

  private static double rounded(double number, RoundingMode mode) {
    return BigDecimal.valueOf(number).round(new MathContext(FreshRanks.DIGITS, mode)).doubleValue();
  }

  /** Where a value lies: 0 at the least, 1 at the greatest, and a little further at infinity. */
  double place(double value) {
    if (Double.isInfinite(value) || least == greatest) {
      return Double.isInfinite(value) ? 1 + infiniteShare : 1;
    }
    return isLogarithmic
        ? StrictMath.log(value / least) / StrictMath.log(greatest / least)
        : (value - least) / (greatest - least);
  }

  /** The number at a place. */
  double at(double place) {
    return isLogarithmic
        ? least * StrictMath.pow(greatest / least, place)
        : least + place * (greatest - least);
  }

  /**
   * The nearest round value that lies strictly below a number, or strictly above it. It has two
   * significant digits, or more on an axis whose range is narrow.
   */
  double roundPast(double number, boolean below) {
    if (number > greatest || (number == greatest && !below)) {
      return below ? greatest : Double.POSITIVE_INFINITY;
    }
    double span = isLogarithmic ? Double.POSITIVE_INFINITY : (greatest - least) / 20;
    double unit = number == 0 ? span : Math.min(span, Math.abs(number) / 10);
    int decimals = isWhole || unit == 0 ? 0 : (int) -Math.floor(StrictMath.log10(unit));
    BigDecimal step = BigDecimal.ONE.movePointLeft(decimals);
    BigDecimal exact = BigDecimal.valueOf(number);
    BigDecimal next =
        below
            ? exact.setScale(decimals, RoundingMode.CEILING).subtract(step)
            : exact.setScale(decimals, RoundingMode.FLOOR).add(step);
    return Math.min(greatest, next.doubleValue());
  }
}
