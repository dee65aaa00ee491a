package org.qsweep.internal.engine.measure;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.statistics.Interval;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.model.Method;
import org.qsweep.model.Metric;
import org.qsweep.model.Result;
import org.qsweep.model.Solver;

/**
 * The method {@code measured}: the results in a file of the user's. Like a formula it is never
 * stored, so a corrected file changes the tables at the next run.
 */
public final class Measured implements Solver<Object>, Serializable {
  public static final String NAME = "measured";

  /** What the message of a point says if a metric has one row there. */
  public static final String SINGLE_ROW =
      "a single row has no interval, so its value is used as it is";

  private final Map<String, String> columns;
  private final List<String> axes;
  private final Map<String, List<double[]>> rows = new HashMap<>();

  /**
   * No rows yet.
   *
   * @param columns for each metric, the name of its column
   * @param axes the file's other columns, which are the first axes of the sweep
   */
  public Measured(Map<String, String> columns, List<String> axes) {
    this.columns = new LinkedHashMap<>(columns);
    this.axes = List.copyOf(axes);
  }

  /** Adds a row while the file is read. A blank cell is NaN. */
  public void add(List<Value> point, double[] values) {
    rows.computeIfAbsent(key(point::get), unseen -> new ArrayList<>()).add(values);
  }

  private String key(IntFunction<Value> point) {
    return IntStream.range(0, axes.size())
        .mapToObj(a -> point.apply(a).canonical())
        .collect(Collectors.joining("\n"));
  }

  /** For each metric that the file has, the name of its column. */
  public Map<String, String> columns() {
    return Collections.unmodifiableMap(columns);
  }

  /** The names of the file's axes. */
  public List<String> axes() {
    return axes;
  }

  /** The number of distinct points in the file. */
  public int points() {
    return rows.size();
  }

  /** The estimates at a point with these values of the axes, if it was measured. */
  public Optional<MethodEstimates> at(IntFunction<Value> point, List<Metric> metrics) {
    List<double[]> own = rows.get(key(point));
    if (own == null) {
      return Optional.empty();
    }
    List<String> names = List.copyOf(columns.keySet());
    Measurements all = new Measurements();
    for (double[] row : own) {
      Map<Key, double[]> values = new HashMap<>();
      for (int m = 0; m < row.length; m++) {
        values.put(Key.whole(names.get(m)), new double[] {row[m]});
      }
      all.append(Measurements.single(values, Map.of(), Set.of()));
    }
    Map<Key, Interval> estimates = new LinkedHashMap<>();
    for (Metric metric : metrics) {
      Key key = Key.whole(metric.name());
      double[] given = DoubleStream.of(all.values(key)).filter(Double::isFinite).toArray();
      if (given.length > 0) {
        estimates.put(key, MethodEstimates.student(metric, given));
      }
    }
    return Optional.of(new MethodEstimates(this, all, estimates));
  }

  /** What to say beside any result, if some values rest on a single row. */
  public Optional<String> caveat() {
    long[] counts =
        rows.values().stream()
            .flatMapToLong(
                own ->
                    IntStream.range(0, columns.size())
                        .mapToLong(m -> own.stream().filter(row -> !Double.isNaN(row[m])).count()))
            .filter(count -> count > 0)
            .toArray();
    long single = LongStream.of(counts).filter(count -> count == 1).count();
    if (single == 0) {
      return Optional.empty();
    }
    return Optional.of(
        (single == counts.length
                ? "Each measured value rests"
                : "Of the %s measured values, %s %s"
                    .formatted(
                        Numbers.count(counts.length),
                        Numbers.count(single),
                        single == 1 ? "rests" : "rest"))
            + " on a single row. Such a value has no interval, so errors and verdicts use it as it is.");
  }

  @Override
  public String name() {
    return NAME;
  }

  /** Like a simulation, it observes the real system with noise. */
  @Override
  public Method.Kind kind() {
    return Method.Kind.SIMULATION;
  }

  @Override
  public String description() {
    return "the results in the spec's measured file";
  }

  @Override
  public void solve(Object system, Result result) {
    throw new UnsupportedOperationException("measurements are found by the point's axes; see at");
  }
}
