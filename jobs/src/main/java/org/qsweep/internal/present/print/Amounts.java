package org.qsweep.internal.present.print;

import java.util.Locale;
import org.qsweep.internal.foundation.text.Numbers;

/** Times, sizes and shares in words. */
public final class Amounts {
  private Amounts() {}

  /** Such as {@code 4.2 s} or {@code 3 h 05 min}. */
  public static String duration(double seconds) {
    long whole = Math.round(seconds);
    if (whole < 60) {
      return Numbers.rounded(seconds, 2) + " s";
    }
    return whole < 3600
        ? String.format(Locale.ROOT, "%d min %02d s", whole / 60, whole % 60)
        : String.format(Locale.ROOT, "%,d h %02d min", whole / 3600, whole / 60 % 60);
  }

  /** Such as {@code 12 MB}. */
  public static String bytes(double bytes) {
    int power = (int) Math.max(1, Math.min(5, Math.log10(bytes) / 3));
    return Numbers.rounded(bytes / Math.pow(1000, power), 2) + " " + " kMGTP".charAt(power) + "B";
  }

  /** A share as a percentage, which is 0 or 100 only if it is exactly that. */
  public static String percent(long part, long whole) {
    double percent = 100.0 * part / Math.max(1, whole);
    if (part == 0 || part == whole) {
      return part == 0 ? "0%" : "100%";
    }
    return percent < 0.05 ? "<0.1%" : String.format(Locale.ROOT, "%.1f%%", Math.min(99.9, percent));
  }

  /** A text, ended by an ellipsis if it is longer than this. */
  public static String cut(String text, int longest) {
    return text.length() <= longest
        ? text
        : text.substring(0, text.offsetByCodePoints(longest, -1)) + "…";
  }

  /** Such as {@code 1 point} or {@code 1,024 points}. */
  public static String of(long count, String noun) {
    return Numbers.count(count) + " " + noun + (count == 1 ? "" : noun.endsWith("x") ? "es" : "s");
  }

  /** A relative error as a percentage. What only rounding can have caused is 0. */
  public static double percentage(double share) {
    return Math.abs(share) < 1e-9 ? 0 : 100 * share;
  }

  /** The same as text. */
  public static String share(double share) {
    double percent = percentage(share);
    return Numbers.rounded(percent, Math.abs(percent) < 1 ? 2 : 3) + "%";
  }

  /** The same, with its sign. */
  public static String signedShare(double share) {
    return (share >= 1e-9 ? "+" : "") + share(share);
  }
}
