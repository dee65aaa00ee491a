package org.qsweep.internal.read.schedule;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * What the labels of a sheet's rows tell of its periods.
 *
 * @param length the usual seconds from one row's time of day to the next; 0 if the labels do not
 *     tell
 * @param firstJump the first row, from 0, that does not start where the one before it ends; or -1
 */
record PeriodTimes(long length, int firstJump) {
  private static final long DAY = 86_400;
  private static final String TIME = "(\\d\\d?)(?:[:.h](\\d\\d)(?::\\d\\d)?)? ?([ap]m)?";
  private static final Pattern RANGE =
      Pattern.compile("(?i)(?:^|\\s)" + TIME + " ?(?:-|–|to) ?" + TIME + "$");
  private static final Pattern CLOCK =
      Pattern.compile("(?i)(?<![\\d:])(\\d\\d?)(?::(\\d\\d)(?::\\d\\d)?|(?= ?[ap]m\\b)) ?([ap]m)?");

  static PeriodTimes of(List<String> labels) {
    long[] starts = labels.stream().mapToLong(PeriodTimes::start).toArray();
    if (starts.length < 2 || LongStream.of(starts).anyMatch(start -> start < 0)) {
      return new PeriodTimes(0, -1);
    }
    long[] steps =
        IntStream.range(1, starts.length)
            .mapToLong(i -> Math.floorMod(starts[i] - starts[i - 1], DAY))
            .toArray();
    Map<Long, Long> counts =
        LongStream.of(steps)
            .boxed()
            .collect(Collectors.groupingBy(step -> step, TreeMap::new, Collectors.counting()));
    long length = Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
    // Rows that run backwards, as in a report with the latest first, seem to be nearly a day apart.
    if (length > DAY / 2) {
      return new PeriodTimes(0, 1);
    }
    int jump =
        IntStream.range(0, steps.length)
            .filter(i -> steps[i] != length)
            .map(i -> i + 1)
            .findFirst()
            .orElse(-1);
    return new PeriodTimes(
        length, jump < 0 && length == 0 && labels.get(0).equals(labels.get(1)) ? 1 : jump);
  }

  /** Whether a cell has a time of day, or a range of them. */
  static boolean isTime(String cell) {
    return start(cell) >= 0;
  }

  /** The seconds since midnight at which a period starts, or -1. */
  private static long start(String label) {
    Matcher range = RANGE.matcher(label);
    if (range.find()) {
      // In 9-10am, the start takes its half of the day from the end.
      long end = seconds(range.group(4), range.group(5), range.group(6));
      long start =
          seconds(
              range.group(1),
              range.group(2),
              range.group(3) == null ? range.group(6) : range.group(3));
      return range.group(3) == null
              && range.group(6) != null
              && Math.floorMod(end - start, DAY) > DAY / 2
          ? (start + DAY / 2) % DAY
          : start;
    }
    Matcher clock = CLOCK.matcher(label);
    return clock.find() ? seconds(clock.group(1), clock.group(2), clock.group(3)) : -1;
  }

  private static long seconds(String hours, @Nullable String minutes, @Nullable String half) {
    long hour =
        half == null
            ? Long.parseLong(hours)
            : Long.parseLong(hours) % 12 + (half.equalsIgnoreCase("pm") ? 12 : 0);
    return 3600 * hour + (minutes == null ? 0 : 60 * Long.parseLong(minutes));
  }

  /** The length as a spec would give it, such as {@code 30min}. */
  String lengthText() {
    return length % 3600 == 0 ? length / 3600 + "h" : length / 60 + "min";
  }
}
