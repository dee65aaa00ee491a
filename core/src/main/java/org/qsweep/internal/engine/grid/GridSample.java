package org.qsweep.internal.engine.grid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/**
 * Points that stand for a grid, found quickly at any size. A large grid's {@code where} is tested
 * at a sample too, so the number of its points is then an estimate.
 *
 * @param points all the grid's, or some at random; in a random order either way
 * @param size the number of the grid's points
 * @param counted whether that number is exact
 */
public record GridSample(List<int[]> points, long size, boolean counted) {
  /** The values of axes that may be worked out in the search for points. */
  private static final int EFFORT = 1_000_000;

  /** The search goes on to so many points if it can. They give the size to within about 2%. */
  private static final int LEAST_FOUND = 10_000;

  /** With fewer found than this, only a test of the whole grid can tell its size. */
  private static final int TOO_FEW = 100;

  /** At most so many points; none only if the grid has none. */
  public static GridSample of(Grid grid, int most) {
    SplittableRandom random = new SplittableRandom(0);
    if (grid.isSmall()) {
      return counted(grid, most, random);
    }
    List<int[]> points = new ArrayList<>();
    int wanted = grid.isThinned() ? Math.max(most, LEAST_FOUND) : most;
    double kept = 0;
    int tries = 0;
    for (; points.size() < wanted && tries < EFFORT / grid.axes().size(); tries++) {
      int[] ranks = grid.draw(random);
      if (grid.keeps(ranks)) {
        points.add(ranks);
        kept += grid.distinctShare(ranks);
      }
    }
    if (grid.isThinned() && points.size() < TOO_FEW) {
      return counted(grid, most, random);
    }
    return new GridSample(
        points.subList(0, Math.min(most, points.size())),
        grid.isThinned()
            ? Math.max(points.size(), Math.round(grid.candidates() * kept / tries))
            : grid.size(),
        !grid.isThinned());
  }

  private static GridSample counted(Grid grid, int most, SplittableRandom random) {
    long size = grid.size();
    List<int[]> points =
        (size <= most ? LongStream.range(0, size) : random.longs(most, 0, size))
            .mapToObj(grid::ranks)
            .collect(Collectors.toCollection(ArrayList::new));
    Collections.shuffle(points, new Random(0));
    return new GridSample(points, size, true);
  }
}
