package org.qsweep.internal.read.cell;

import java.util.regex.Pattern;

/** What a cell holds, by its spelling alone. */
public enum CellKind {
  NUMBER,
  DURATION,
  /** A duration or a time of day. */
  CLOCK,
  INSTANT,
  MISSING,
  TEXT;

  private static final Pattern ABSENT = Pattern.compile("(?i)|-|nan|n/?a|null|none|#[A-Z/0]+[!?]?");

  public static CellKind of(String cell) {
    if (DecimalMark.isNumber(cell)) {
      return NUMBER;
    } else if (cell.chars().noneMatch(Character::isDigit)) {
      return ABSENT.matcher(cell).matches() ? MISSING : TEXT;
    } else if (Durations.isDuration(cell)) {
      return Durations.isClock(cell) ? CLOCK : DURATION;
    }
    return new Dates().read(cell) == null ? TEXT : INSTANT;
  }

  /** Whether times could be got from such cells. */
  public boolean isReadable() {
    return this != MISSING && this != TEXT;
  }
}
