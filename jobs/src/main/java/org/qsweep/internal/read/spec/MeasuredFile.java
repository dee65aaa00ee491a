package org.qsweep.internal.read.spec;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.grid.Axis;
import org.qsweep.internal.engine.grid.Rows;
import org.qsweep.internal.engine.measure.Measured;
import org.qsweep.internal.foundation.text.Names;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.internal.present.print.Amounts;
import org.qsweep.internal.read.sheet.Sheet;
import org.qsweep.internal.read.sheet.Sheets;
import org.qsweep.model.Metric;
import org.qsweep.model.Model;

/** Reads a spec's {@code measured} file: a {@link PointsFile} that also has columns of results. */
final class MeasuredFile {
  /** Columns that tell the repeats of a point apart, and so are no axes. */
  private static final Pattern REPEAT =
      Pattern.compile("(run|rep|repeat|repetition|replication|replicate|trial|seed)(_?(id|no|#))?");

  /** The most points of the file and the grid together, since they are held in memory. */
  private static final int MOST_POINTS = 1_000_000;

  /**
   * What the file holds.
   *
   * @param rows its points and those of the grid on the same axes; null if it has no axis
   */
  record Contents(Measured measured, @Nullable Rows rows) {}

  private final Value document;
  private final Value section;
  private final Model<?> model;
  private final Notices notices;
  private final Map<String, Metric> metrics = new LinkedHashMap<>();

  MeasuredFile(Value document, Model<?> model, Notices notices) {
    Value given = document.get("measured");
    this.section =
        given.isScalar()
            ? Value.map(Map.of("file", given), given.place())
            : given.allowKeys("file", "columns", "unit");
    this.document = document;
    this.model = model;
    this.notices = notices;
    model.metrics().stream()
        .filter(Metric::isComparable)
        .forEach(metric -> metrics.put(metric.name(), metric));
    if (document.find("points").isPresent()) {
      throw document
          .get("points")
          .error(
              "the measured file already gives the points; use grid to add more, or leave out either points or measured");
    }
  }

  /** Reads the file, in which columns of these names are axes. */
  Contents read(InputFile origin, Set<String> axisNames) {
    Map<String, Value> mapped =
        section
            .find("columns")
            .map(map -> map.allowKeys(metrics.keySet().toArray(String[]::new)).entries())
            .orElse(Map.of());
    Map<String, String> headers = new LinkedHashMap<>();
    metrics.keySet().forEach(metric -> headers.put(metric, Sheet.name(metric)));
    mapped.forEach((metric, column) -> headers.put(metric, Sheet.name(column.text())));
    // A column that was given to one metric is not also taken for the metric of its name.
    List<String> taken = mapped.keySet().stream().map(headers::get).toList();
    headers
        .entrySet()
        .removeIf(each -> !mapped.containsKey(each.getKey()) && taken.contains(each.getValue()));
    Set<String> wanted = new LinkedHashSet<>(axisNames);
    wanted.addAll(headers.values());
    Value name = section.get("file");
    return Sheets.read(
        origin.beside(name),
        name.place().toString(),
        sheets -> {
          PointsFile file =
              new PointsFile(sheets, wanted, model, column -> REPEAT.matcher(column).matches());
          mapped.forEach(
              (metric, column) -> {
                if (!file.names().contains(headers.get(metric))) {
                  throw column.error(Names.unknown("column", column.text(), file.names()));
                }
              });
          headers.values().retainAll(file.names());
          if (headers.isEmpty()) {
            throw name.error(
                "no column is named like a metric; say which holds one, as in 'columns: {"
                    + metrics.keySet().iterator().next()
                    + ": COLUMN}'. The file has: "
                    + String.join(", ", file.names()));
          }
          return read(file, headers);
        });
  }

  private Contents read(PointsFile file, Map<String, String> headers) {
    List<PointsFile.Source> axes =
        file.named().stream().filter(column -> !headers.containsValue(column.name())).toList();
    List<ResultColumn> results =
        ResultColumn.of(
            headers, metrics, file, section.find("unit").orElse(null), notices.warnings());
    Measured measured = new Measured(headers, axes.stream().map(PointsFile.Source::name).toList());
    List<List<Value>> points = new ArrayList<>();
    Rows rows =
        file.all(
            axes,
            results.stream().map(ResultColumn::index).toList(),
            notices,
            (row, point, mark) -> {
              int before = measured.points();
              double[] values =
                  results.stream().mapToDouble(column -> column.read(row, mark)).toArray();
              if (DoubleStream.of(values).allMatch(Double::isNaN)
                  && !point.isEmpty()
                  && point.stream().noneMatch(Value::isNumber)) {
                throw point.get(0).error("this row holds no number; remove it");
              }
              measured.add(point, values);
              if (measured.points() > before) {
                points.add(point);
              }
            });
    results.forEach(ResultColumn::checkNotEmpty);
    List<String> ignored = file.ignored();
    notices
        .read()
        .add(
            file.source()
                + ": "
                + Amounts.of(rows.added(), "row")
                + " at "
                + Amounts.of(measured.points(), "point")
                + ", with "
                + results.stream().map(ResultColumn::toString).collect(Collectors.joining(", "))
                + (ignored.isEmpty() ? "" : "; not used: " + String.join(", ", ignored)));
    addGrid(rows, measured.axes(), points);
    return new Contents(measured, axes.isEmpty() ? null : rows);
  }

  /**
   * An axis of the grid that the file has too adds points: each of its values, beside each
   * combination of the file's other axes that was measured.
   */
  private void addGrid(Rows rows, List<String> names, List<List<Value>> measured) {
    Map<Integer, Axis> shared = new TreeMap<>();
    for (Map.Entry<String, Value> entry :
        document
            .find("grid")
            .filter(Value::isMap)
            .map(Value::entries)
            .orElse(Map.of())
            .entrySet()) {
      int column = names.indexOf(Sheet.name(entry.getKey()));
      if (column >= 0 && document.find("design").isPresent()) {
        throw entry
            .getValue()
            .error("the measured file has this axis, so a design cannot sample it");
      } else if (column >= 0) {
        shared.put(column, Axis.read(entry.getKey(), entry.getValue()));
      }
    }
    Map<List<String>, List<Value>> others = new LinkedHashMap<>();
    for (List<Value> point : shared.isEmpty() ? List.<List<Value>>of() : measured) {
      others.putIfAbsent(
          IntStream.range(0, point.size())
              .filter(column -> !shared.containsKey(column))
              .mapToObj(column -> point.get(column).canonical())
              .toList(),
          point);
    }
    double each = shared.values().stream().mapToDouble(Axis::size).reduce(1, (a, b) -> a * b);
    if (each * others.size() > MOST_POINTS) {
      throw document
          .get("grid")
          .error(
              "on the axes of the measured file, a grid may have at most "
                  + Numbers.count(MOST_POINTS)
                  + " points");
    }
    for (List<Value> start : others.values()) {
      for (int index = 0; index < each; index++) {
        List<Value> point = new ArrayList<>(start);
        int rest = index;
        for (Map.Entry<Integer, Axis> axis : shared.entrySet()) {
          point.set(axis.getKey(), axis.getValue().value(rest % axis.getValue().size()));
          rest /= axis.getValue().size();
        }
        rows.addUnnamed(point);
      }
    }
  }
}
