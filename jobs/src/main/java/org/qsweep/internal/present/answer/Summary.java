package org.qsweep.internal.present.answer;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.domain.AxisValues;
import org.qsweep.internal.engine.statistics.ErrorSummary;
import org.qsweep.internal.engine.sweep.Table;
import org.qsweep.internal.engine.verdict.Criteria;
import org.qsweep.internal.run.store.TableReader;
import org.qsweep.model.Metric;
import org.qsweep.model.Model;

/**
 * How wrong each method is, typically and at worst. An error with a warning is only counted.
 *
 * @param by the axes for whose values the errors are summed up apart
 */
public record Summary(SweepTables source, List<Integer> by, List<Row> rows) {
  /** With more errors than this, the percentiles of long series are read from a histogram. */
  private static final long MOST_HELD = 10_000_000;

  private static final long SHORT_SERIES = 1024;

  /** The ranges into which an axis of a sampled design is cut. */
  private static final int SAMPLED_RANGES = 8;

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

  private record Series(List<Integer> group, String method, String node, String metric) {}

  /** Sums up the series whose method and metric pass a test. */
  public static Summary of(SweepTables source, List<Integer> by, BiPredicate<String, String> wanted)
      throws IOException {
    List<Row> rows =
        by.isEmpty() && source.has(Table.SUMMARY) && !source.isOutdated(Table.SUMMARY)
            ? stored(source)
            : computed(source, by, wanted);
    return new Summary(
        source, by, rows.stream().filter(row -> wanted.test(row.method(), row.metric())).toList());
  }

  private static List<Row> computed(
      SweepTables source, List<Integer> by, BiPredicate<String, String> wanted) throws IOException {
    long kept = source.rows(Table.ACCURACY) <= MOST_HELD ? MOST_HELD : SHORT_SERIES;
    List<String> names =
        new ArrayList<>(
            List.of("method", "node", "metric", "point_id", "error", "ci_low", "ci_high"));
    int warning = names.size();
    source.column(Table.ACCURACY, "warning").ifPresent(names::add);
    int first = names.size();
    by.forEach(axis -> names.add(source.manifest().axes().get(axis)));
    Map<Series, ErrorSummary> all = new LinkedHashMap<>();
    Map<Series, Long> hashes = new HashMap<>();
    source
        .reader(Table.ACCURACY)
        .read(
            names,
            row -> {
              if (row[4] instanceof Double error && wanted.test(text(row[0]), text(row[2]))) {
                List<Integer> group = new ArrayList<>(by.size());
                for (int axis : by) {
                  int rank = source.axes().get(axis).rank(row[first + group.size()]);
                  group.add(rank - rank % step(source, axis));
                }
                Series series = new Series(group, text(row[0]), text(row[1]), text(row[2]));
                ErrorSummary errors = all.computeIfAbsent(series, unseen -> new ErrorSummary(kept));
                if (warning < first && row[warning] != null) {
                  errors.leaveOut();
                  return;
                }
                errors.add(text(row[3]), error, (number(row[6]) - number(row[5])) / 2);
                if (!by.isEmpty()) {
                  long hash = text(row[3]).hashCode();
                  hashes.merge(series, hash * hash + hash, Long::sum);
                }
              }
            });
    List<Row> rows = new ArrayList<>();
    all.forEach(
        (key, errors) ->
            rows.add(
                new Row(
                    key.group(),
                    key.method(),
                    key.node(),
                    key.metric(),
                    errors.figures(),
                    hashes.getOrDefault(key, 0L))));
    rows.sort(Comparator.comparing(row -> row.group().toArray(Integer[]::new), Arrays::compare));
    return rows;
  }

  /** The values of an axis that make one group. */
  static int step(SweepTables source, int axis) {
    AxisValues scale = source.axes().get(axis);
    return source.isSampled() && scale.isNumeric() && scale.size() > 4 * SAMPLED_RANGES
        ? (scale.size() - 1) / SAMPLED_RANGES + 1
        : 1;
  }

  private static List<Row> stored(SweepTables source) throws IOException {
    List<Row> rows = new ArrayList<>();
    TableReader reader = source.reader(Table.SUMMARY);
    int warned = reader.names().indexOf(source.column(Table.SUMMARY, "warned").orElseThrow());
    reader.read(
        reader.names(),
        row ->
            rows.add(
                new Row(
                    List.of(),
                    text(row[0]),
                    text(row[1]),
                    text(row[2]),
                    new ErrorSummary.Figures(
                        (long) number(row[3]),
                        number(row[4]),
                        number(row[5]),
                        number(row[6]),
                        number(row[7]),
                        text(row[8]),
                        number(row[9]),
                        number(row[10]),
                        number(row[11]),
                        number(row[12]),
                        (long) number(row[warned])),
                    0)));
    return rows;
  }

  private static String text(@Nullable Object cell) {
    return cell == null ? "" : cell.toString();
  }

  private static double number(@Nullable Object cell) {
    return cell instanceof Number number ? number.doubleValue() : Double.NaN;
  }

  /** The {@code by} axes, then the columns of {@code summary}. */
  public List<String> header() {
    List<String> axes = by.stream().map(source.manifest().axes()::get).toList();
    return Stream.concat(
            axes.stream(),
            Table.SUMMARY.columns().stream()
                .map(column -> column.apartFrom(source.manifest().axes()).name()))
        .toList();
  }

  /** The cells under {@link #header}. A range of a sampled axis is given by its lower end. */
  public List<List<@Nullable Object>> cells() {
    List<List<@Nullable Object>> table = new ArrayList<>();
    for (Row row : rows) {
      List<@Nullable Object> cells = new ArrayList<>();
      by.forEach(axis -> cells.add(source.axes().get(axis).text(row.group().get(cells.size()))));
      ErrorSummary.Figures its = row.figures();
      cells.add(row.method());
      cells.add(row.node().isEmpty() ? null : row.node());
      cells.addAll(
          Arrays.<@Nullable Object>asList(
              row.metric(),
              its.points(),
              its.mean(),
              its.median(),
              its.p95(),
              its.worst(),
              its.points() == 0 ? null : its.worstPoint(),
              its.within1(),
              its.within5(),
              its.within10(),
              its.noise(),
              its.warned()));
      table.add(cells);
    }
    return table;
  }

  /** Only the metrics that the criteria judge, or the first if they judge none. */
  public Summary judged() {
    Set<Row> kept = new LinkedHashSet<>();
    for (Value criterion : source.criteria()) {
      if (Criteria.judgesMetric(criterion)) {
        kept.addAll(
            about(
                criterion.find("metric").map(Value::text).orElse(""),
                criterion.find("node").map(Value::text).orElse("")));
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
