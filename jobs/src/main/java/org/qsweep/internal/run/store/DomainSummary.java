package org.qsweep.internal.run.store;

import java.util.List;
import java.util.Map;

/**
 * The verdicts and the boxes of one method under one criterion.
 *
 * @param withoutVerdict the number of the other points, by the reason
 * @param caveats what to know before relying on the boxes
 * @param axes those that vary
 * @param boxes the number of all boxes
 * @param leading the largest few
 */
public record DomainSummary(
    String method,
    String criterion,
    long valid,
    long invalid,
    long undecided,
    List<String> axes,
    long boxes,
    List<Row> leading,
    Map<String, Long> withoutVerdict,
    List<String> caveats) {
  /**
   * One box.
   *
   * @param covered the valid points in it and the rows above it
   */
  public record Row(long box, List<String> min, List<String> max, long points, long covered) {}
}
