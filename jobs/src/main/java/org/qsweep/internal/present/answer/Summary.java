package org.qsweep.internal.present.answer;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qsweep.internal.engine.domain.AxisValues;
import org.qsweep.internal.engine.statistics.ErrorSummary;
import org.qsweep.internal.engine.sweep.Column;
import org.qsweep.internal.engine.sweep.Columns;
import org.qsweep.internal.engine.sweep.Point;
import org.qsweep.internal.engine.sweep.Table;
import org.qsweep.internal.engine.sweep.TableRow;
import org.qsweep.internal.engine.verdict.Criterion;
import org.qsweep.model.Metric;
import org.qsweep.model.Model;

/**
 * How wrong each method is, typically and at worst. An error with a warning is only counted.
 *
 * @param by the axes for whose values the errors are summed up apart, and perhaps {@link #PERIOD}
 */
public record Summary(SweepTables source, List<Integer> by, List<Row> rows) {
  /**
   * In place of an axis: the periods of a schedule. Without it, the errors are those of the whole
   * schedule.
   */
  public static final int PERIOD = -1;

  /** With more errors than this, the percentiles of long series are read from a histogram. */
  private static final long MOST_HELD = 10_000_000;

  private static final long SHORT_SERIES = 1024;

  /** The ranges into which an axis of a sampled design is cut. */
  private static final int SAMPLED_RANGES = 8;

  private static final Comparator<Row> BY_GROUP =
      Comparator.comparing(row -> row.group().toArray(Integer[]::new), Arrays::compare);

  /**
   * One method's errors on one metric.
   *
   * @param group on each {@code by} axis, the first rank of its values
   * @param node empty for the whole system
   * @param pointsHash the same for rows whose figures are of the same points; 0 without {@code by}
   */
  public record Row(
      List<Integer> group,
      String method,
      String node,
      String metric,
      ErrorSummary.Figures figures,
      long pointsHash) {}

  /** Chooses series by their method and metric. */
  public interface Choice extends BiPredicate<String, String>, Serializable {}

  private record Series(List<Integer> group, String method, String node, String metric)
      implements Serializable {}

  /** The errors of one series, and a hash of their points. */
  private static final class Errors implements Serializable {
    final ErrorSummary summary;
    long pointsHash;

    Errors(long kept) {
      summary = new ErrorSummary(kept);
    }

    Errors plus(Errors next) {
      summary.addAll(next.summary);
      pointsHash += next.pointsHash;
      return this;
    }
  }

  /** Sums up the chosen series. */
  public static Summary of(SweepTables source, List<Integer> by, Choice wanted) throws IOException {
    List<Row> rows =
        by.isEmpty()
                && !source.isSubset()
                && source.has(Table.SUMMARY)
                && !source.isOutdated(Table.SUMMARY)
            ? stored(source)
            : computed(source, by, wanted);
    return new Summary(
        source, by, rows.stream().filter(row -> wanted.test(row.method(), row.metric())).toList());
  }

  private static List<Row> computed(SweepTables source, List<Integer> by, Choice wanted)
      throws IOException {
    long kept = source.rows(Table.ACCURACY) <= MOST_HELD ? MOST_HELD : SHORT_SERIES;
    int[] steps = by.stream().mapToInt(axis -> axis == PERIOD ? 1 : step(source, axis)).toArray();
    Map<Series, Errors> all = new LinkedHashMap<>();
    source.scan(
        Table.ACCURACY,
        part -> errors(part, by, steps, wanted, kept),
        some -> some.forEach((series, errors) -> all.merge(series, errors, Errors::plus)));
    List<Row> rows = new ArrayList<>();
    all.forEach(
        (key, errors) ->
            rows.add(
                new Row(
                    key.group(),
                    key.method(),
                    key.node(),
                    key.metric(),
                    errors.summary.figures(),
                    errors.pointsHash)));
    rows.sort(BY_GROUP);
    return rows;
  }

  private static Map<Series, Errors> errors(
      TablePart part, List<Integer> by, int[] steps, Choice wanted, long kept) throws IOException {
    Map<Series, Errors> all = new LinkedHashMap<>();
    Column.Text key = part.keyColumn();
    boolean byPeriod = by.contains(PERIOD);
    part.points(
        List.of(
            Columns.METHOD,
            Columns.NODE,
            Columns.METRIC,
            Columns.ERROR,
            Columns.ERROR_LOW,
            Columns.ERROR_HIGH,
            Columns.WARNING,
            Columns.PERIOD,
            key),
        (ranks, row) -> {
          double error = row.get(Columns.ERROR);
          int period = (int) row.get(Columns.PERIOD);
          if (Double.isNaN(error)
              || (period > 0) != byPeriod
              || !wanted.test(row.get(Columns.METHOD), row.get(Columns.METRIC))) {
            return;
          }
          List<Integer> group = new ArrayList<>(steps.length);
          for (int axis : by) {
            group.add(axis == PERIOD ? period : ranks[axis] - ranks[axis] % steps[group.size()]);
          }
          Errors errors =
              all.computeIfAbsent(
                  new Series(
                      group,
                      row.get(Columns.METHOD),
                      row.get(Columns.NODE),
                      row.get(Columns.METRIC)),
                  unseen -> new Errors(kept));
          if (!row.get(Columns.WARNING).isEmpty()) {
            errors.summary.leaveOut();
            return;
          }
          errors.summary.add(
              row.get(key), error, (row.get(Columns.ERROR_HIGH) - row.get(Columns.ERROR_LOW)) / 2);
          long hash = by.isEmpty() ? 0 : row.get(key).hashCode();
          errors.pointsHash += hash * hash + hash;
        });
    return all;
  }

  /** The values of an axis that make one group. */
  static int step(SweepTables source, int axis) {
    AxisValues scale = source.axes().get(axis);
    return source.spec().isSampled() && scale.isNumeric() && scale.size() > 4 * SAMPLED_RANGES
        ? (scale.size() - 1) / SAMPLED_RANGES + 1
        : 1;
  }

  private static List<Row> stored(SweepTables source) throws IOException {
    List<Row> rows = new ArrayList<>();
    source
        .whole(Table.SUMMARY)
        .rows(
            Table.SUMMARY.columns(),
            row ->
                rows.add(
                    new Row(
                        List.of(),
                        row.get(Columns.METHOD),
                        row.get(Columns.NODE),
                        row.get(Columns.METRIC),
                        new ErrorSummary.Figures(
                            row.get(Columns.ERROR_POINTS),
                            row.get(Columns.ERROR_MEAN),
                            row.get(Columns.ERROR_MEDIAN),
                            row.get(Columns.ERROR_P95),
                            row.get(Columns.ERROR_WORST),
                            row.get(Columns.WORST_POINT_KEY),
                            row.get(Columns.WITHIN_1),
                            row.get(Columns.WITHIN_5),
                            row.get(Columns.WITHIN_10),
                            row.get(Columns.NOISE),
                            row.get(Columns.WARNED)),
                        0)));
    return rows;
  }

  /** The {@code by} axes, then the columns of {@code summary}. */
  public List<String> header() {
    return Stream.concat(by.stream().map(this::name), source.header(Table.SUMMARY).stream())
        .toList();
  }

  private String name(int axis) {
    List<String> axes = source.manifest().axes();
    return axis != PERIOD
        ? axes.get(axis)
        : Columns.PERIOD.name() + (axes.contains(Columns.PERIOD.name()) ? "_" : "");
  }

  /** Gives the rows under {@link #header}. A range of a sampled axis is given by its lower end. */
  public void write(Consumer<TableRow> sink) {
    List<Column.Text> axes = by.stream().map(axis -> new Column.Text(name(axis), "")).toList();
    List<Column> columns = Stream.concat(axes.stream(), Table.SUMMARY.columns().stream()).toList();
    for (Row row : rows) {
      TableRow cells = new TableRow(columns);
      for (int b = 0; b < by.size(); b++) {
        cells.set(
            axes.get(b),
            by.get(b) == PERIOD
                ? row.group().get(b).toString()
                : source.axes().get(by.get(b)).text(row.group().get(b)));
      }
      ErrorSummary.Figures its = row.figures();
      sink.accept(
          cells
              .set(Columns.METHOD, row.method())
              .set(Columns.NODE, row.node())
              .set(Columns.METRIC, row.metric())
              .set(Columns.ERROR_POINTS, its.points())
              .set(Columns.ERROR_MEAN, its.mean())
              .set(Columns.ERROR_MEDIAN, its.median())
              .set(Columns.ERROR_P95, its.p95())
              .set(Columns.ERROR_WORST, its.worst())
              .set(Columns.WORST_POINT_ID, Point.idOf(its.worstPoint()))
              .set(Columns.WORST_POINT_KEY, its.worstPoint())
              .set(Columns.WITHIN_1, its.within1())
              .set(Columns.WITHIN_5, its.within5())
              .set(Columns.WITHIN_10, its.within10())
              .set(Columns.NOISE, its.noise())
              .set(Columns.WARNED, its.warned()));
    }
  }

  /** Only the chosen methods, in the order in which they were named. */
  public Summary only(Subset subset) {
    List<Row> kept = new ArrayList<>(subset.only(rows, Row::method));
    kept.sort(BY_GROUP);
    return new Summary(source, by, kept);
  }

  /** Only the metrics that the criteria judge, or the first if they judge none. */
  public Summary judged() {
    Set<Row> kept = new LinkedHashSet<>();
    for (Criterion criterion : source.spec().criteria()) {
      if (criterion.test().judgesMetric()) {
        kept.addAll(about(criterion.metric(), criterion.node()));
      }
    }
    return new Summary(source, by, kept.isEmpty() ? about("", "") : List.copyOf(kept));
  }

  /** As in a criterion, a metric that only nodes have is taken at all of them. */
  private List<Row> about(String named, String node) {
    Model<?> model = source.model();
    Set<String> present =
        rows.stream().map(Row::metric).collect(Collectors.toCollection(LinkedHashSet::new));
    Stream<String> usual =
        model == null
            ? present.stream()
            : (node.isEmpty() ? model.metrics() : model.nodeMetrics())
                .stream().map(Metric::name).filter(present::contains);
    String metric = named.isEmpty() ? usual.findFirst().orElse("") : named;
    List<Row> all = rows.stream().filter(row -> row.metric().equals(metric)).toList();
    List<Row> own = all.stream().filter(row -> row.node().equals(node)).toList();
    return own.isEmpty() && node.isEmpty() ? all : own;
  }
}
