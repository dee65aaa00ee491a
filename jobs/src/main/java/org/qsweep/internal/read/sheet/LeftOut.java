package org.qsweep.internal.read.sheet;

import java.util.EnumMap;
import java.util.Map;
import java.util.StringJoiner;
import org.qsweep.internal.present.print.Amounts;

/** Counts the rows of a file that were not used. */
public final class LeftOut {
  /** Why a row was not used. */
  public enum Reason {
    COMMENT("comment line", ""),
    SUBHEADING("row", " between the header and the first value"),
    HIDDEN("row", " hidden by a filter in the workbook"),
    ROWS("row", " by 'rows'"),
    EXCEPT("row", " by 'except'"),
    UNREADABLE("unreadable row", "");

    private final String noun;
    private final String cause;

    Reason(String noun, String cause) {
      this.noun = noun;
      this.cause = cause;
    }
  }

  private final Map<Reason, long[]> counts = new EnumMap<>(Reason.class);

  void add(Reason reason) {
    counts.computeIfAbsent(reason, key -> new long[1])[0]++;
  }

  public long count(Reason reason) {
    return counts.getOrDefault(reason, new long[1])[0];
  }

  /** The end of the line that says what was read; empty if every row was used. */
  @Override
  public String toString() {
    StringJoiner words = new StringJoiner(", ", "; left out ", "").setEmptyValue("");
    counts.forEach((reason, count) -> words.add(Amounts.of(count[0], reason.noun) + reason.cause));
    return words.toString();
  }
}
