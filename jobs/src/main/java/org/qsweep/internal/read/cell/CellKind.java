package org.qsweep.internal.read.cell;

import java.util.regex.Pattern;

/** What a cell holds, by its spelling alone. */
public enum CellKind {
  NUMBER,
  DURATION,
  /** A duration or a time of day. */
  CLOCK,
  TIMESTAMP,
  MISSING,
  TEXT;

  private static final Pattern ABSENT = Pattern.compile("(?i)|-|nan|n/?a|null|none|#[A-Z/0]+[!?]?");

  private static final Pattern PERIOD =
      Pattern.compile(
          "(?i)\\d\\d?(:\\d\\d)? ?([ap]m)? ?(-|–|to) ?\\d\\d?(:\\d\\d|(:\\d\\d)? ?[ap]m)");

  /** Whether a cell is like {@code 8AM-9AM} or {@code 08:00-08:30}, which has no zone's offset. */
  public static boolean isPeriod(String cell) {
    return PERIOD.matcher(cell).matches();
  }

  public static CellKind of(String cell) {
    if (DecimalMark.isNumber(cell)) {
      return NUMBER;
    } else if (cell.chars().noneMatch(Character::isDigit)) {
      return ABSENT.matcher(cell).matches() ? MISSING : TEXT;
    } else if (Durations.isDuration(cell)) {
      return Durations.isClock(cell) ? CLOCK : DURATION;
    }
    return isPeriod(cell) || new Dates().read(cell) == null ? TEXT : TIMESTAMP;
  }

  /** Whether a time could be got from this cell. */
  public static boolean canRead(String cell) {
    return of(cell).isReadable();
  }

  /** Whether times could be got from such cells. */
  public boolean isReadable() {
    return this != MISSING && this != TEXT;
  }
}
