package org.qsweep.internal.cli;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.qsweep.input.Value;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.internal.present.print.Json;
import org.qsweep.internal.read.sample.MeasuredTimes;
import org.qsweep.internal.theory.schedule.Schedule;

/** The schedule that {@code inspect --period} makes of a log's timestamps. */
final class LogSchedule {
  private static final double DAY = 86_400;

  /** A timestamp from so many seconds on is taken to count from 1970. */
  private static final double DATED = 1e8;

  /** The sum of the gaps may fall this far short of a timestamp that is on the edge of a period. */
  private static final double ROUNDING = 1e-7;

  private LogSchedule() {}

  /** Periods start at whole multiples of their length, so that they fit the clock. */
  static String of(MeasuredTimes gaps, Value period, boolean json) {
    double length = period.asTime().magnitude();
    double unit =
        gaps.secondsPerUnit()
            .orElseThrow(
                () -> period.error("the timestamps have no unit; add --unit, such as --unit s"));
    double first = Math.floor(gaps.earliest() * unit / length) * length;
    DoubleSummaryStatistics time = new DoubleSummaryStatistics();
    time.accept(gaps.earliest() * unit - first);
    List<Long> counts = new ArrayList<>(List.of(1L));
    for (double gap : gaps.sample().times()) {
      time.accept(gap * unit);
      double index = Math.floor((time.getSum() + ROUNDING) / length);
      if (index >= Schedule.MOST_PERIODS) {
        throw period.error(
            "the log spans more than the maximum of "
                + Numbers.count(Schedule.MOST_PERIODS)
                + " such periods; choose longer ones");
      }
      counts.addAll(Collections.nCopies((int) index + 1 - counts.size(), 0L));
      counts.set((int) index, counts.get((int) index) + 1);
    }
    boolean oneDay =
        Math.floor(first / DAY) == Math.floor((first + length * (counts.size() - 1)) / DAY);
    DateTimeFormatter form =
        DateTimeFormatter.ofPattern(
            (oneDay || first < DATED ? "" : "uuuu-MM-dd ")
                + (length % 60 == 0 ? "HH:mm" : length % 1 == 0 ? "HH:mm:ss" : "HH:mm:ss.SSS"),
            Locale.ROOT);
    List<String> labels =
        IntStream.range(0, counts.size())
            .mapToObj(
                i ->
                    form.format(
                        LocalDateTime.ofInstant(
                            Instant.ofEpochMilli(Math.round(1000 * (first + i * length))),
                            ZoneOffset.UTC)))
            .toList();
    if (json) {
      Map<String, Object> schedule = new LinkedHashMap<>();
      schedule.put("length", length);
      schedule.put("count", counts);
      schedule.put("label", labels);
      return Json.compact(Map.of("schedule", schedule)) + "\n";
    }
    return "# "
        + gaps.what()
        + ": "
        + Numbers.count(gaps.sample().size() + 1L)
        + " arrivals"
        + gaps.leftOut()
        + "\n# The log may cover only a part of the first and the last period. Times with a zone are labelled in UTC."
        + "\nschedule:\n  length: "
        + period
        + "\n  count: "
        + counts
        + "\n  label: "
        + labels.stream().map(label -> '"' + label + '"').toList()
        + "\n  start: empty\n  servers: {rule: mol, service_level: 0.8}  # only for varying-queue\n";
  }
}
