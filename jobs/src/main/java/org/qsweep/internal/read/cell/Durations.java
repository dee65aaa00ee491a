package org.qsweep.internal.read.cell;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Times that carry their unit: {@code 12ms}, {@code 1m30s}, {@code 00:03:10}, {@code PT1.5S}. */
public final class Durations {
  private static final Pattern TERM =
      Pattern.compile("(\\d{1,18}(?:\\.\\d{1,18})?) ?(\\p{L}+),? ?");

  /** As pandas, Python, .NET and Slurm write days before a clock. */
  private static final Pattern DAYS =
      Pattern.compile("(\\d{1,5})(?: days?,? |[.-])(?=\\d+:\\d\\d:)");

  private final DecimalMark mark;
  private final String column;
  private final @Nullable Unit bare;

  /** In {@code 3:10}, the last number is in the unit of bare numbers. */
  public Durations(DecimalMark mark, String column, @Nullable Unit bare) {
    this.mark = mark;
    this.column = column;
    this.bare = bare;
  }

  public static boolean isDuration(String cell) {
    return !Double.isNaN(new Durations(new DecimalMark("", false), "", Unit.S).seconds(cell, 0));
  }

  /** Whether a cell is like {@code 00:03:10}, which may as well be a time of day. */
  public static boolean isClock(String cell) {
    Clock clock = Clock.at(cell, 0);
    return clock != null && clock.end() == cell.length();
  }

  /** The seconds, or NaN. */
  public double seconds(String cell, int line) {
    if (cell.indexOf(':') >= 0) {
      return clock(cell);
    } else if (cell.startsWith("P")) {
      return iso(cell);
    }
    int word = cell.length();
    while (word > 0 && Character.isLetter(cell.charAt(word - 1))) {
      word--;
    }
    Unit unit = word == cell.length() ? null : Unit.named(cell.substring(word));
    if (unit == null) {
      return Double.NaN;
    }
    String number =
        cell.substring(0, word > 0 && cell.charAt(word - 1) == '\u202F' ? word - 1 : word);
    double seconds = unit.seconds(mark.withPoint(number.stripTrailing(), line, column));
    return Double.isNaN(seconds) ? sum(cell) : seconds;
  }

  private double clock(String cell) {
    long days = 0;
    Clock clock = Clock.at(cell, 0);
    if (clock == null) {
      Matcher before = DAYS.matcher(cell);
      if (before.lookingAt()) {
        days = Long.parseLong(before.group(1));
        clock = Clock.at(cell, before.end());
      }
    }
    if (clock == null || clock.end() < cell.length()) {
      return Double.NaN;
    }
    long seconds = clock.seconds();
    if (clock.third() < 0 && (clock.nanos() >= 0 || bare == Unit.S)) {
      seconds /= 60;
    } else if (clock.third() < 0 && bare != Unit.MIN) {
      return Double.NaN;
    }
    return Unit.NS.seconds(
        (86_400 * days + seconds) * 1_000_000_000 + Math.max(0, clock.nanos()), 0);
  }

  private static double iso(String cell) {
    try {
      return Unit.NS.seconds(Duration.parse(cell).toNanos(), 0);
    } catch (DateTimeParseException | ArithmeticException e) {
      return Double.NaN;
    }
  }

  private static double sum(String cell) {
    BigDecimal sum = BigDecimal.ZERO;
    Matcher term = TERM.matcher(cell);
    for (int from = 0; from < cell.length(); from = term.end()) {
      Unit unit = term.region(from, cell.length()).lookingAt() ? Unit.named(term.group(2)) : null;
      if (unit == null) {
        return Double.NaN;
      }
      sum = sum.add(unit.seconds(new BigDecimal(term.group(1))));
    }
    return Double.parseDouble(sum.toString());
  }
}
