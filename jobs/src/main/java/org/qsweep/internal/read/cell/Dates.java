package org.qsweep.internal.read.cell;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.qsweep.internal.foundation.cache.BoundedCache;

/** Reads timestamps that are spelled as dates. A log has few days, so each is worked out once. */
public final class Dates {

  private static final int LONGEST = 100;

  /** ISO 8601 without its hyphens and colons. */
  private static final Pattern BASIC =
      Pattern.compile("((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)[T_ -]?(\\d\\d)(\\d\\d)(\\d\\d)(\\D.*)?");

  private final BoundedCache<String, Optional<Day>> days = new BoundedCache<>(10_000);

  /** A timestamp, as the time since the midnight of a day. */
  public record Stamp(Day day, long seconds, int nanos) {}

  /** The timestamp or the time of day in a cell, if it holds one. */
  public @Nullable Stamp read(String cell) {
    if (cell.length() > LONGEST) {
      return null;
    }
    for (int colon = cell.indexOf(':'); colon >= 0; colon = cell.indexOf(':', colon + 1)) {
      int from = colon;
      while (from > 0 && Character.isDigit(cell.charAt(from - 1))) {
        from--;
      }
      // A web server's log has a colon after the year.
      if (colon - from <= 2) {
        Clock clock = Clock.at(cell, from);
        return clock == null
            ? null
            : stamp(day(cell.substring(0, from), cell.substring(clock.end())), clock);
      }
    }
    Matcher basic = BASIC.matcher(cell);
    if (basic.matches()) {
      return read(basic.replaceFirst("$1-$2-$3T$4:$5:$6$7"));
    }
    Day day = day(cell, "");
    return day == null || day.form() == Day.Form.UNDATED ? null : new Stamp(day, 0, 0);
  }

  private @Nullable Day day(String before, String after) {

    return days.get(before + '\n' + after, () -> Optional.ofNullable(Day.of(before, after)))
        .orElse(null);
  }

  private static @Nullable Stamp stamp(@Nullable Day day, Clock clock) {
    if (day == null
        || clock.first() > (day.half() < 0 ? 24 : 12)
        || (clock.third() < 0 && clock.nanos() >= 0)) {
      return null;
    }
    int moved = day.half() < 0 ? 0 : day.half() - (clock.first() == 12 ? 12 : 0);
    return new Stamp(day, clock.seconds() + 3600L * moved, Math.max(0, clock.nanos()));
  }
}
