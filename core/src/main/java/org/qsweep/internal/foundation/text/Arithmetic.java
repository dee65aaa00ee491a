package org.qsweep.internal.foundation.text;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number that is typed as plain arithmetic, such as {@code 100/30} or {@code (1 - 0.2) * 2^10}.
 */
public final class Arithmetic {
  private static final int LONGEST = 200;
  private static final Pattern TOKEN =
      Pattern.compile(" *([\\d.][\\d._]*(?:[eE][-+]?\\d+)?%?|[-+*/^()]) *");

  /**
   * Dates and ranges, such as {@code 2024-12-24}, {@code 1-5} and {@code 12/24/2024}, stay text.
   */
  private static final Pattern TEXT =
      Pattern.compile("[\\d-]+|(\\d\\d?|\\d{4})/\\d\\d?/\\d+|(.*/)?0\\d.*");

  private final Deque<String> tokens = new ArrayDeque<>();

  private Arithmetic() {}

  /** Like {@link Numbers#parse}, but the number may be worked out. NaN if the text is none. */
  public static double parse(String text) {
    double plain = Numbers.parse(text);
    if (!Double.isNaN(plain) || text.length() > LONGEST) {
      return plain;
    }
    Arithmetic reader = new Arithmetic();
    Matcher token = TOKEN.matcher(text);
    for (int at = 0; at < text.length(); at = token.end()) {
      if (!token.region(at, text.length()).lookingAt()) {
        return Double.NaN;
      }
      reader.tokens.add(token.group(1));
    }
    double value = TEXT.matcher(text).matches() ? Double.NaN : reader.sum();
    return reader.tokens.isEmpty() && Double.isFinite(value) ? value : Double.NaN;
  }

  private boolean take(String wanted) {
    return wanted.equals(tokens.peek()) && tokens.poll() != null;
  }

  private double sum() {
    double sum = product();
    for (boolean adds; (adds = take("+")) || take("-"); ) {
      sum += adds ? product() : -product();
    }
    return sum;
  }

  private double product() {
    double product = signed();
    for (boolean multiplies; (multiplies = take("*")) || take("/"); ) {
      product = multiplies ? product * signed() : product / signed();
    }
    return product;
  }

  private double signed() {
    if (take("-")) {
      return -signed();
    }
    double base = atom();
    // NaN to the power of 0 would be 1.
    return take("^") && !Double.isNaN(base) ? StrictMath.pow(base, signed()) : base;
  }

  private double atom() {
    if (take("(")) {
      double inner = sum();
      return take(")") ? inner : Double.NaN;
    }
    return tokens.isEmpty() ? Double.NaN : Numbers.parse(tokens.remove());
  }
}
