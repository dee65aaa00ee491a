package org.qsweep.internal.engine.domain;

/**
 * One row of a table of limits. With no points, only the ends on the {@code by} axes count.
 *
 * @param group its number, from 0
 * @param worst the largest statistic in the box, or NaN
 * @param stops for each of {@link LimitLayout#free}, the {@link VerdictMap} code of what lies next
 *     along it, or {@link VerdictMap#VALID} if the grid ends. A group with no limit has one stop
 */
public record Limit(int group, Box box, double worst, byte[] stops) {}
