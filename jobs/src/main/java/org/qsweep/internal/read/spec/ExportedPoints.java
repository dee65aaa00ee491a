package org.qsweep.internal.read.spec;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qsweep.input.InputException;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.grid.Rows;
import org.qsweep.internal.engine.sweep.Point;
import org.qsweep.internal.engine.sweep.Spec;
import org.qsweep.internal.engine.sweep.Sweep;
import org.qsweep.internal.foundation.text.Names;
import org.qsweep.internal.read.sheet.Row;
import org.qsweep.internal.read.sheet.Sheet;
import org.qsweep.model.Model;
import org.qsweep.model.Parameter;

/**
 * Finds the axes in an exported table. It has every parameter, those too that the spec fixes and
 * those that follow from others, as a rate from a load. A row's {@code point_id} tells which were
 * given.
 */
final class ExportedPoints {
  private final PointsFile file;
  private final Value document;
  private final Function<Rows, Spec> loader;
  private final List<PointsFile.Source> candidates = new ArrayList<>();
  private final List<PointsFile.Source> doubtful = new ArrayList<>();

  ExportedPoints(PointsFile file, Value document, Model<?> model, Function<Rows, Spec> loader) {
    this.file = file;
    this.document = document;
    this.loader = loader;
    List<String> fixed = keys("parameters");
    Set<String> references =
        Spec.mentions(only("parameters", "define")).map(Sheet::name).collect(Collectors.toSet());
    for (PointsFile.Source column : file.named()) {
      Parameter<?> parameter =
          model.parameters().stream()
              .filter(each -> each.names().contains(column.name()))
              .findFirst()
              .orElse(null);
      List<String> names = parameter == null ? List.of(column.name()) : parameter.names();
      String name = names.stream().filter(references::contains).findFirst().orElse(column.name());
      PointsFile.Source source = labelled(name, column, parameter);
      boolean isFree = names.stream().noneMatch(fixed::contains);
      if (parameter == null || references.contains(name) || (isFree && parameter.isRequired())) {
        candidates.add(source);
      } else if (isFree
          && file.head().stream().anyMatch(row -> !source.cell().apply(row).isEmpty())) {
        candidates.add(source);
        if (parameter.defaultValue().isEmpty()) {
          doubtful.add(source);
        }
      }
    }
  }

  private Value only(String... sections) {
    Map<String, Value> entries = new LinkedHashMap<>(document.entries());
    entries.keySet().retainAll(List.of(sections));
    return Value.map(entries, document.place());
  }

  private List<String> keys(String section) {
    return document.find(section).filter(Value::isMap).stream()
        .flatMap(map -> map.entries().keySet().stream())
        .map(Names::spelledOut)
        .toList();
  }

  /** A column of numbers is empty at {@code inf}, and its label, if the table has one, says so. */
  private PointsFile.Source labelled(
      String name, PointsFile.Source column, @Nullable Parameter<?> parameter) {
    int label = file.names().indexOf(column.name() + "_label");
    boolean isCount =
        parameter == null
            || (parameter.type() == Parameter.Type.INTEGER
                && (parameter.isRequired() || parameter.defaultValue().isPresent()));
    return new PointsFile.Source(
        name,
        column.column(),
        row -> {
          String cell = column.cell().apply(row);
          return !cell.isEmpty() ? cell : label >= 0 ? row.cell(label) : isCount ? "inf" : "";
        });
  }

  /**
   * Those that give a row its id; or, if the spec has changed since, the first that make a point.
   */
  List<PointsFile.Source> axes() {
    List<Row> head = file.head();
    int status = file.names().indexOf("status");
    Row row =
        head.stream()
            .filter(each -> status < 0 || each.cell(status).equals("ok"))
            .findFirst()
            .orElse(head.isEmpty() ? Row.NONE : head.get(0));
    List<PointsFile.Source> usable = null;
    for (int left = 0; left < 1 << doubtful.size(); left++) {
      // The sweep's own axes stand first, and so are the last to be left out.
      int mask = left;
      List<PointsFile.Source> axes = new ArrayList<>(candidates);
      IntStream.range(0, doubtful.size())
          .filter(i -> (mask >> i & 1) == 1)
          .forEach(i -> axes.remove(doubtful.get(doubtful.size() - 1 - i)));
      Point point = axes.isEmpty() ? null : point(row, axes);
      if (point != null && point.id().equals(row.cell(file.names().indexOf("point_id")))) {
        return axes;
      } else if (point != null && point.status() != Point.Status.INVALID && usable == null) {
        usable = axes;
      }
    }
    return usable != null ? usable : candidates.isEmpty() ? file.named() : candidates;
  }

  private @Nullable Point point(Row row, List<PointsFile.Source> axes) {

    try {
      Spec spec = loader.apply(file.only(row, axes));
      Sweep sweep =
          Sweep.of(
              new Spec(
                  only("model", "metrics", "parameters", "define", "grid", "formulas", "where"),
                  spec.rows(),
                  spec.samples()));
      return sweep.points().at(sweep.grid().ranks(0));
    } catch (InputException e) {
      return null;
    }
  }
}
