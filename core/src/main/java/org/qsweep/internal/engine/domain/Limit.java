package org.qsweep.internal.engine.domain;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One row of a table of limits. Its box has the range of its group on the {@code by} axes, and ends
 * at its own outermost points on the others. With no points, only the {@code by} axes count.
 *
 * @param group its number, from 0
 * @param worst the worst statistic in the box, or NaN
 * @param stops what lies next along each of {@link LimitLayout#free}. A group with no limit has one
 *     stop
 * @param isFull whether every combination of the values that its points have is a point too
 * @param applies false if the method ran at no point of the group, although some were fit to run
 * @param proof what {@code verify} showed of it; null if it was not verified
 */
public record Limit(
    int group,
    Box box,
    double worst,
    List<Stop> stops,
    boolean isFull,
    boolean applies,
    @Nullable Proof proof) {
  Limit with(Proof shown, List<Stop> next) {
    return new Limit(group, box, worst, next, isFull, applies, shown);
  }

  /**
   * A point that keeps a limit from growing.
   *
   * @param code its code in the {@link VerdictMap}
   * @param point its index there
   */
  public record Stop(byte code, int point) {
    /** In place of a point, where the group has none further out. */
    public static final Stop EDGE = new Stop(VerdictMap.VALID, -1);

    /** In place of a point, where {@code verify} moved the end inwards. */
    public static final Stop SHRUNK = new Stop(VerdictMap.INVALID, -1);
  }
}
