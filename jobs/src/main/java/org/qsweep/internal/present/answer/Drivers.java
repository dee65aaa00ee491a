package org.qsweep.internal.present.answer;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qsweep.internal.engine.domain.AxisEffects;
import org.qsweep.internal.engine.domain.AxisValues;
import org.qsweep.internal.engine.sweep.Columns;
import org.qsweep.internal.engine.sweep.Table;

/**
 * Which axes drive one method's error in one metric. As in the {@link Summary}, an error with a
 * warning is left out.
 *
 * @param node empty for the whole system
 * @param points those whose errors the shares rest on
 * @param isExact whether those points are a full grid, so that the shares are Sobol's indices
 * @param axes those that vary in the sweep, with the largest share first
 */
public record Drivers(
    String method, String node, String metric, long points, boolean isExact, List<Driver> axes) {
  /** The cells of an axis on which the points are no grid. */
  private static final int MOST_CELLS = 1024;

  /** The most steps of {@link Driver#means} on an axis of a grid, and on a sampled one. */
  private static final int GRID_STEPS = 48;

  private static final int SAMPLED_STEPS = 8;

  /** The errors that are held at one time for the total shares. */
  private static final long MOST_HELD = 20_000_000;

  /**
   * One axis. Both shares are NaN if the error is the same everywhere.
   *
   * @param axis its index among {@link SweepTables#axes}
   * @param firstOrder the share of the signed error's variance that it explains alone
   * @param total the same with all its interactions; NaN unless the points are a full grid
   * @param means the mean signed error along it, at its values or in ranges of them
   */
  public record Driver(int axis, double firstOrder, double total, List<AxisEffects.Step> means) {}

  private record Series(String method, String node, String metric) implements Serializable {}

  private interface ErrorSink {
    void accept(Series series, int[] ranks, double error);
  }

  /**
   * The errors that count.
   *
   * @param coarse for each refined axis, its ranks before refinement. The points that refinement
   *     added crowd at the boundary, and so are left out
   */
  private record Errors(Set<Series> wanted, Map<Integer, BitSet> coarse) implements Serializable {
    void read(TablePart part, ErrorSink sink) throws IOException {
      part.points(
          List.of(
              Columns.METHOD,
              Columns.NODE,
              Columns.METRIC,
              Columns.ERROR,
              Columns.WARNING,
              Columns.PERIOD),
          (ranks, row) -> {
            Series series =
                new Series(row.get(Columns.METHOD), row.get(Columns.NODE), row.get(Columns.METRIC));
            if (wanted.contains(series)
                && row.get(Columns.PERIOD) == 0
                && !Double.isNaN(row.get(Columns.ERROR))
                && row.get(Columns.WARNING).isEmpty()
                && coarse.entrySet().stream()
                    .allMatch(axis -> axis.getValue().get(ranks[axis.getKey()]))) {
              sink.accept(series, ranks, row.get(Columns.ERROR));
            }
          });
    }
  }

  /**
   * The drivers of each row of a summary that has errors, in the order of the rows.
   *
   * @param withTotals whether to find the total shares, for which this JVM reads the errors again
   *     and holds them. The first-order shares are summed up wherever the table is scanned
   */
  public static List<Drivers> of(Summary summary, boolean withTotals) throws IOException {
    SweepTables source = summary.source();
    List<Series> all =
        summary.rows().stream()
            .map(row -> new Series(row.method(), row.node(), row.metric()))
            .distinct()
            .toList();
    Errors errors = new Errors(new HashSet<>(all), coarseRanks(source));
    int[] sizes = source.axes().stream().mapToInt(AxisValues::size).toArray();
    double combinations = IntStream.of(sizes).asDoubleStream().reduce(1, (a, b) -> a * b);
    boolean scattered = source.spec().isSampled() || source.spec().isListed();
    int cells = scattered && combinations > source.points() ? MOST_CELLS : Integer.MAX_VALUE;
    Map<Series, AxisEffects> effects = new HashMap<>();
    source.scan(
        Table.ACCURACY,
        part -> {
          Map<Series, AxisEffects> own = new HashMap<>();
          errors.read(
              part,
              (series, ranks, error) ->
                  own.computeIfAbsent(series, unseen -> new AxisEffects(sizes, cells))
                      .add(ranks, error));
          return own;
        },
        own -> own.forEach((series, sums) -> effects.merge(series, sums, AxisEffects::plus)));
    Map<Series, double[]> totals = withTotals ? totals(source, errors, effects) : Map.of();
    List<Drivers> found = new ArrayList<>();
    for (Series series : all) {
      AxisEffects its = effects.get(series);
      if (its != null) {
        found.add(of(source, series, its, totals.get(series)));
      }
    }
    return found;
  }

  private static Drivers of(
      SweepTables source, Series series, AxisEffects effects, double @Nullable [] totals) {
    boolean isRandom =
        source.spec().isListed()
            || source
                .manifest()
                .spec()
                .find("design")
                .filter(design -> design.get("type").text().equals("latin"))
                .isPresent();
    List<Driver> axes = new ArrayList<>();
    for (int axis : source.varying()) {
      boolean isOrdered = source.axes().get(axis).isNumeric();
      int steps = source.spec().isSampled() ? SAMPLED_STEPS : GRID_STEPS;
      axes.add(
          new Driver(
              axis,
              effects.firstOrder(axis, isOrdered, isRandom),
              totals == null ? Double.NaN : totals[axis],
              effects.steps(axis, isOrdered ? steps : Integer.MAX_VALUE)));
    }
    axes.sort(Comparator.comparingDouble(axis -> -(totals == null ? axis.firstOrder : axis.total)));
    return new Drivers(
        series.method(),
        series.node(),
        series.metric(),
        effects.points(),
        effects.isFullGrid(),
        axes);
  }

  private static Map<Integer, BitSet> coarseRanks(SweepTables source) {
    Map<Integer, BitSet> coarse = new HashMap<>();
    source
        .refined()
        .forEach(
            (index, axis) -> {
              AxisValues values = source.axes().get(index);
              BitSet ranks = new BitSet();
              for (int value = 0; value < axis.size(); value++) {
                int rank = values.floor(axis.number(value));
                if (rank >= 0 && values.number(rank) == axis.number(value)) {
                  ranks.set(rank);
                }
              }
              coarse.put(index, ranks);
            });
    return coarse;
  }

  /** The total share of each axis, for the series whose points are a full grid. */
  private static Map<Series, double[]> totals(
      SweepTables source, Errors errors, Map<Series, AxisEffects> effects) throws IOException {
    Map<Series, double[]> totals = new HashMap<>();
    List<Map.Entry<Series, AxisEffects>> left = new ArrayList<>(effects.entrySet());
    left.removeIf(each -> !each.getValue().isFullGrid());
    while (!left.isEmpty()) {
      Map<Series, AxisEffects.Cube> cubes = new HashMap<>();
      for (long held = 0; held < MOST_HELD && !left.isEmpty(); ) {
        Map.Entry<Series, AxisEffects> next = left.remove(left.size() - 1);
        cubes.put(next.getKey(), next.getValue().cube());
        held += next.getValue().points();
      }
      errors.read(
          source.first(Table.ACCURACY, Long.MAX_VALUE),
          (series, ranks, error) -> {
            AxisEffects.Cube cube = cubes.get(series);
            if (cube != null) {
              cube.set(ranks, error);
            }
          });
      cubes.forEach(
          (series, cube) ->
              totals.put(
                  series,
                  IntStream.range(0, source.axes().size()).mapToDouble(cube::total).toArray()));
    }
    return totals;
  }
}
