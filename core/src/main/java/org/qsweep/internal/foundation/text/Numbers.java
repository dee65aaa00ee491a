package org.qsweep.internal.foundation.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads and writes numbers. */
public final class Numbers {
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(\\d+(_\\d+){0,20}(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d{1,4})?");
  private static final Pattern INFINITY = Pattern.compile("(?i)\\+?(\\.?inf|infinity|∞)");
  private static final Pattern COMMA = Pattern.compile(".*\\d,\\d.*");
  private static final int LONGEST = 400;

  private Numbers() {}

  /** The exact decimal that a text spells, or null. {@code 10%} is 0.1. */
  public static @Nullable BigDecimal decimal(String text) {
    String plain = plain(text);
    if (plain == null && text.endsWith("%")) {
      String percent = plain(text.substring(0, text.length() - 1).stripTrailing());
      return percent == null ? null : new BigDecimal(percent).scaleByPowerOfTen(-2);
    }
    return plain == null ? null : new BigDecimal(plain);
  }

  /** The number that a text spells, positive infinity included, or NaN. */
  public static double parse(String text) {
    if (isDigits(text)) {
      return Double.parseDouble(text);
    }
    String plain = plain(text);
    BigDecimal share = text.endsWith("%") ? decimal(text) : null;
    if (plain != null || share != null) {
      double x = Double.parseDouble(share == null ? plain : share.toString());
      return Double.isFinite(x) ? x : Double.NaN;
    }
    return INFINITY.matcher(text).matches() ? Double.POSITIVE_INFINITY : Double.NaN;
  }

  /** Whether a text is a short number such as 12 or 0.5, as most are, which needs no pattern. */
  private static boolean isDigits(String text) {
    int points = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '.' ? ++points > 1 : c < '0' || c > '9') {
        return false;
      }
    }
    return text.length() > points && text.length() < 40;
  }

  private static @Nullable String plain(String text) {
    String signed = text.replace('−', '-');
    return text.length() <= LONGEST && DECIMAL.matcher(signed).matches()
        ? signed.replace("_", "")
        : null;
  }

  /** What to add to an error about a text that may hold a decimal comma. */
  public static String commaHint(String text) {
    return COMMA.matcher(text).matches()
        ? " (use a decimal point, not a comma; only _ may separate thousands)"
        : "";
  }

  /**
   * A short text that reads back as the same number. {@link Double#toString} will not do: its
   * digits changed in Java 19.
   */
  public static String exact(double x) {
    if (!Double.isFinite(x)) {
      return rounded(x, 1);
    }
    String quick = Digits.exact(x);
    if (quick != null) {
      return quick;
    }
    for (int digits = 15; digits < 17; digits++) {
      String text = rounded(x, digits);
      if (Double.parseDouble(text) == x) {
        return text;
      }
    }
    return rounded(x, 17);
  }

  /** A number to this many significant digits, without trailing zeros. */
  public static String rounded(double x, int digits) {
    if (!Double.isFinite(x)) {
      return Double.isNaN(x) ? "nan" : x > 0 ? "inf" : "-inf";
    }
    return text(new BigDecimal(x).round(new MathContext(digits, RoundingMode.HALF_EVEN)));
  }

  /** A decimal in plain notation where that is short, else with an exponent. */
  public static String text(BigDecimal number) {
    BigDecimal x = number.stripTrailingZeros();
    int exponent = x.precision() - x.scale() - 1;
    return exponent >= -5 && exponent < 15
        ? x.toPlainString()
        : x.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  /** A count with its thousands set apart by commas. */
  public static String count(long n) {
    return String.format(Locale.ROOT, "%,d", n);
  }
}
