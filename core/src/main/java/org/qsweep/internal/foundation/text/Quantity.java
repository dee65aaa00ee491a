package org.qsweep.internal.foundation.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A time with its unit, such as {@code 300ms}, or a rate, such as {@code 100/h} or {@code
 * 40/30min}. It is rounded once, so {@code 12ms} has the bits of {@code 0.012}.
 *
 * @param amount in seconds, or for a rate in events a second
 */
public record Quantity(BigDecimal amount, boolean isRate) {
  private static final Pattern FORM =
      Pattern.compile("([-+−]?[\\d.][\\d._]*(?:[eE][-+]?\\d+)?) ?(/ ?([\\d.]*) ?)?(\\p{L}+)");

  /** The quantity that a text spells; null if it is none, as a bare number is. */
  public static @Nullable Quantity of(String text) {
    if (text.length() < 2 || !Character.isLetter(text.charAt(text.length() - 1))) {
      return null;
    }
    Matcher parts = FORM.matcher(text);
    UnitOfTime unit = parts.matches() ? UnitOfTime.named(parts.group(4)) : null;
    BigDecimal number = unit == null ? null : Numbers.decimal(parts.group(1));
    if (unit == null || number == null) {
      return null;
    } else if (parts.group(2) == null) {
      return new Quantity(unit.seconds(number), false);
    }
    BigDecimal span = parts.group(3).isEmpty() ? BigDecimal.ONE : Numbers.decimal(parts.group(3));
    return span == null || span.signum() == 0
        ? null
        : new Quantity(number.divide(unit.seconds(span), MathContext.DECIMAL128), true);
  }

  /** Like {@link Arithmetic#parse}, but the number may be a time or a rate. */
  public static double parse(String text) {
    Quantity quantity = of(text);
    return quantity == null ? Arithmetic.parse(text) : Numbers.parse(Numbers.text(quantity.amount));
  }
}
