package org.qsweep.internal.read.cell;

import static java.lang.Integer.parseInt;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * What stands around the time of day in a timestamp: the date, AM or PM, and the zone.
 *
 * @param starts for each {@link Order}, the epoch second of its midnight, or {@link #NEVER}
 * @param open whether its spelling leaves the order of day and month open
 * @param half the hours that AM or PM add, or -1
 */
public record Day(long[] starts, Form form, boolean open, int half) {
  /** The start of a date that does not exist. */
  public static final long NEVER = Long.MIN_VALUE;

  /** Which of three numbers in a date comes first. */
  public enum Order {
    DAY,
    MONTH,
    YEAR;

    public String word() {
      return name().toLowerCase(Locale.ROOT) + "-first";
    }
  }

  /** Timestamps of different forms cannot be compared. */
  public enum Form {
    ZONED,
    LOCAL,
    UNDATED
  }

  private static final List<String> MONTHS =
      List.of(
          "jan(uary?)?",
          "feb(ruary?)?",
          "mar(ch)?|märz?|mrz",
          "apr(il)?",
          "ma[yi]",
          "jun[ei]?",
          "jul[yi]?",
          "aug(ust)?",
          "sep(t|tember)?",
          "o[ck]t(ober)?",
          "nov(ember)?",
          "de[cz](ember)?");
  private static final Map<String, Integer> ZONES =
      Map.ofEntries(
          Map.entry("z", 0),
          Map.entry("utc", 0),
          Map.entry("gmt", 0),
          Map.entry("bst", 1),
          Map.entry("cet", 1),
          Map.entry("cest", 2),
          Map.entry("eet", 2),
          Map.entry("eest", 3),
          Map.entry("jst", 9),
          Map.entry("est", -5),
          Map.entry("edt", -4),
          Map.entry("cst", -6),
          Map.entry("cdt", -5),
          Map.entry("mst", -7),
          Map.entry("mdt", -6),
          Map.entry("pst", -8),
          Map.entry("pdt", -7));
  private static final Pattern AFTER =
      Pattern.compile(
          " ?(?:(?<half>[ap])\\.?m\\.?|uhr)? ?"
              + "(?:(?:utc|gmt)?(?<offset>[-+]\\d\\d?(?::?\\d\\d)?)(?: [a-z]{3,5}| ?[(\\[].+[)\\]])?"
              + "|(?<zone>[a-z]{1,4})(?:\\[.+])?)?(?<year> ?\\d{4})?]?");
  private static final Pattern AROUND =
      Pattern.compile(
          "^\\[?((mon|tue|wed|thu|fri|sat|sun)[a-z]*,? +)?|((?<=\\d)t| at |[ ,:_@-]+)$");
  private static final Pattern NUMBERS =
      Pattern.compile("(\\d{4}|\\d\\d?)([./-]) ?(\\d\\d?)\\2 ?(\\d{4}|\\d\\d?)\\.?");
  private static final Pattern DAY_FIRST =
      Pattern.compile(
          "(?<d>\\d\\d?)(?:st|nd|rd|th|\\.)?[ /-]?(?<m>\\p{L}+)[.,]?[ /-]?(?<y>\\d{4}|\\d\\d)");
  private static final Pattern MONTH_FIRST =
      Pattern.compile("(?<m>\\p{L}+)\\.? +(?<d>\\d\\d?)(?:st|nd|rd|th)?,? +(?<y>\\d{4})");

  /** The epoch second of its midnight, or {@link #NEVER}. */
  public long start(Order order) {
    return starts[
        switch (order) {
          case DAY -> 0;
          case MONTH -> 1;
          case YEAR -> 2;
        }];
  }

  /** The day that the texts before and after a time of day spell, if they do. */
  static @Nullable Day of(String before, String after) {
    Matcher tail = AFTER.matcher(plain(after));
    if (!tail.matches()) {
      return null;
    }
    String date = AROUND.matcher(plain(before)).replaceAll("");
    date += tail.group("year") == null ? "" : " " + tail.group("year").strip();
    Integer offset = offset(tail.group("offset"), tail.group("zone"));
    Matcher numbers = NUMBERS.matcher(date);
    long[] starts = date.isEmpty() ? fixed(0) : numbers.matches() ? numbered(numbers) : named(date);
    if (offset == null || LongStream.of(starts).allMatch(start -> start == NEVER)) {
      return null;
    }
    boolean zoned = tail.group("offset") != null || tail.group("zone") != null;
    return new Day(
        LongStream.of(starts).map(start -> start == NEVER ? NEVER : start - offset).toArray(),
        date.isEmpty() ? Form.UNDATED : zoned ? Form.ZONED : Form.LOCAL,
        numbers.matches() && numbers.group(1).length() < 4,
        tail.group("half") == null ? -1 : tail.group("half").equals("p") ? 12 : 0);
  }

  private static String plain(String text) {
    return text.toLowerCase(Locale.ROOT).replace('\u202F', ' ');
  }

  private static @Nullable Integer offset(@Nullable String numbers, @Nullable String zone) {
    if (numbers == null) {
      Integer hours = zone == null ? Integer.valueOf(0) : ZONES.get(zone);
      return hours == null ? null : 3600 * hours;
    }
    try {
      return ZoneOffset.of(numbers.replaceFirst("^(.)(\\d:)", "$10$2")).getTotalSeconds();
    } catch (DateTimeException e) {
      return null;
    }
  }

  private static long[] numbered(Matcher date) {
    int first = parseInt(date.group(1));
    int second = parseInt(date.group(3));
    int third = parseInt(date.group(4));
    if (date.group(1).length() == 4 || date.group(4).length() == 1) {
      return fixed(date.group(1).length() == 4 ? start(first, second, third) : NEVER);
    }
    boolean yearMayLead = date.group().length() == 8 && third < 100 && !date.group(2).equals(".");
    return new long[] {
      start(third, second, first),
      start(third, first, second),
      yearMayLead ? start(first, second, third) : NEVER
    };
  }

  private static long[] named(String text) {
    for (Pattern spelling : List.of(DAY_FIRST, MONTH_FIRST)) {
      Matcher date = spelling.matcher(text);
      for (int month = 1; date.matches() && month <= 12; month++) {
        if (date.group("m").matches(MONTHS.get(month - 1))) {
          return fixed(start(parseInt(date.group("y")), month, parseInt(date.group("d"))));
        }
      }
    }
    return fixed(NEVER);
  }

  private static long[] fixed(long start) {
    return new long[] {start, start, start};
  }

  private static long start(int year, int month, int day) {
    try {
      int full = year >= 100 ? year : year + (year < 70 ? 2000 : 1900);
      return 86_400 * LocalDate.of(full, month, day).toEpochDay();
    } catch (DateTimeException e) {
      return NEVER;
    }
  }
}
