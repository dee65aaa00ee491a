package org.qsweep.internal.present.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.qsweep.internal.engine.sweep.Columns;
import org.qsweep.internal.engine.sweep.Table;
import org.qsweep.internal.present.answer.SweepTables;
import org.qsweep.internal.present.print.Json;

/**
 * Puts points into the cells that the page shows. While the points are few, each has its own cell.
 * Beyond that, a cell of a grid spans a run of neighbouring values on the longest axes, and its
 * first point stands for it. Of a sample, which has no neighbours, only a share is kept.
 */
final class PageCells {
  /** No screen has room for more cells along a merged axis. */
  private static final int MOST_RUNS = 1000;

  private final List<PageAxis> axes;
  private final int[] steps;
  private final double keptShare;
  private final CellIndex index;
  private final List<int[]> firsts;
  private final Map<Integer, int[]> filledRuns = new HashMap<>();

  /** A layout of at most {@code limit} cells. */
  PageCells(List<PageAxis> axes, long points, int limit, boolean sampled) {
    this.axes = axes;

    steps = new int[axes.size()];
    keptShare = sampled && points > limit ? 0.95 * limit / points : 1;
    boolean merges = !sampled && points > limit;
    Arrays.setAll(steps, a -> merges ? divideUp(axes.get(a).size(), MOST_RUNS) : 1);
    while (merges && product() > limit) {
      int longest =
          IntStream.range(0, steps.length)
              .boxed()
              .max(Comparator.comparingInt(this::runs))
              .orElseThrow();
      steps[longest] = divideUp(axes.get(longest).size(), runs(longest) - 1);
    }
    index =
        new CellIndex(
            IntStream.range(0, steps.length).mapToObj(a -> axes.get(a).runs(steps[a])).toList(),
            limit,
            keptShare);
    firsts = index.firsts();
  }

  private static int divideUp(int total, int parts) {
    return (total + parts - 1) / parts;
  }

  private int runs(int axis) {
    return divideUp(axes.get(axis).size(), steps[axis]);
  }

  private double product() {
    return IntStream.range(0, steps.length).mapToDouble(this::runs).reduce(1, (a, b) -> a * b);
  }

  /** Opens the cells of all the points of a sweep. */
  void open(SweepTables source) throws IOException {
    CellIndex pattern = index.empty();
    source.scan(
        Table.POINTS,
        part -> {
          CellIndex own = pattern.empty();
          part.points(List.of(Columns.STATUS), (ranks, row) -> own.of(ranks));
          return own;
        },
        index::addAll);
  }

  CellIndex index() {
    return index;
  }

  int count() {
    return firsts.size();
  }

  boolean isMerged() {
    return IntStream.of(steps).anyMatch(step -> step > 1);
  }

  /** Whether each point has a cell of its own. */
  boolean isWhole() {
    return !isMerged() && keptShare == 1;
  }

  /** The first place of each run that has a cell. The page knows no other runs. */
  private int[] starts(int axis) {
    return filledRuns.computeIfAbsent(
        axis,
        a ->
            firsts.stream()
                .mapToInt(point -> point[a] - point[a] % steps[a])
                .sorted()
                .distinct()
                .toArray());
  }

  private int end(int axis, int start) {
    return Math.min(axes.get(axis).size(), start + steps[axis]) - 1;
  }

  /** The runs that lie wholly inside some ranks, as the first and the last of each stretch. */
  List<List<Integer>> runsWithin(int axis, BitSet ranks) {
    BitSet held = axes.get(axis).places(ranks);
    int[] starts = starts(axis);
    List<List<Integer>> stretches = new ArrayList<>();
    for (int from = held.nextSetBit(0); from >= 0; ) {
      int beyond = held.nextClearBit(from);
      int firstRun = runsBefore(starts, from);
      int lastRun = runsBefore(starts, beyond) - 1;
      lastRun -= lastRun >= 0 && end(axis, starts[lastRun]) >= beyond ? 1 : 0;
      if (firstRun <= lastRun) {
        stretches.add(List.of(firstRun, lastRun));
      }
      from = held.nextSetBit(beyond);
    }
    return stretches;
  }

  private static int runsBefore(int[] starts, int place) {
    int found = Arrays.binarySearch(starts, place);
    return found >= 0 ? found : -found - 1;
  }

  /**
   * An axis for the page: the labels that it needs, and as indices of those, the ends of each run
   * and the value of each cell's first point.
   */
  Map<String, Object> describe(int a, Payload payload) {
    PageAxis axis = axes.get(a);
    int[] ends =
        IntStream.of(starts(a)).flatMap(start -> IntStream.of(start, end(a, start))).toArray();
    int[] used =
        IntStream.concat(IntStream.of(ends), firsts.stream().mapToInt(point -> point[a]))
            .sorted()
            .distinct()
            .toArray();
    return Json.object(
        "name", axis.name(),
        "numeric", axis.isNumeric(),
        "size", axis.size(),
        "step", steps[a],
        "log", axis.isLogarithmic(),
        "gaps",
            payload.add(
                IntStream.range(0, ends.length)
                    .mapToDouble(i -> axis.gap(ends[i], i % 2 == 1))
                    .toArray()),
        "labels", IntStream.of(used).mapToObj(axis::label).toList(),
        "ends",
            payload.add(
                IntStream.of(ends)
                    .mapToDouble(place -> Arrays.binarySearch(used, place))
                    .toArray()),
        "at",
            payload.add(
                firsts.stream()
                    .mapToDouble(point -> Arrays.binarySearch(used, point[a]))
                    .toArray()),
        "coarse",
            payload.add(
                axis.isRefined()
                    ? IntStream.of(starts(a))
                        .mapToDouble(start -> axis.amongCoarse(start, end(a, start)))
                        .toArray()
                    : new double[0]));
  }
}
