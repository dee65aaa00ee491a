package org.qsweep.internal.engine.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.qsweep.distribution.Distribution;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.grid.Axis;
import org.qsweep.internal.engine.grid.Labels;
import org.qsweep.model.Model;
import org.qsweep.model.Parameter;

/** A point's last columns: labels, each law's type and moments, and the late parameters. */
final class Descriptions {
  private static final int MOST_REMEMBERED = 256;

  /** An axis, or else a parameter. */
  private record Source(String name, int axis, @Nullable Parameter<?> parameter) {}

  private final ParameterTemplate template;
  private final List<Axis> axes;
  private final List<Source> labelled = new ArrayList<>();
  private final List<Source> laws = new ArrayList<>();
  private final List<Parameter<?>> late = new ArrayList<>();
  private final List<Column> columns = new ArrayList<>();

  /** The moments of a large sample take long to find. */
  private final Map<String, double[]> moments = new ConcurrentHashMap<>();

  Descriptions(
      Model<?> model, ParameterTemplate template, List<Axis> axes, List<Column> axisColumns) {
    this.template = template;
    this.axes = axes;
    Set<String> names = axisColumns.stream().map(Column::name).collect(Collectors.toSet());
    for (int a = 0; a < axes.size(); a++) {
      Source source = new Source(axisColumns.get(a).name(), a, null);
      Column column = axisColumns.get(a);
      if (axes.get(a)
          .candidates()
          .anyMatch(value -> !value.isScalar() || column.cell(value) == null)) {
        labelled.add(source);
      }
      if (template.boundTo(axes.get(a)).isEmpty()
          && axes.get(a).candidates().anyMatch(Descriptions::isLaw)) {
        laws.add(source);
      }
    }
    for (Parameter<?> parameter : model.parameters()) {
      Source source = new Source(parameter.name(), -1, parameter);
      Column column = Column.of(parameter.name(), parameter.type(), "");
      if (parameter.type() == Parameter.Type.STRUCTURE) {
        if (template.candidates(parameter).anyMatch(Descriptions::isLaw)) {
          laws.add(source);
        }
      } else if (!names.contains(parameter.name())
          && template.candidates(parameter).anyMatch(value -> column.cell(value) == null)) {
        labelled.add(source);
      }
    }
    labelled.forEach(
        each -> columns.add(new Column.Text(each.name() + "_label", "its value as text")));
    for (Source law : laws) {
      columns.add(new Column.Text(law.name() + "_type", "the law's type"));
      columns.add(new Column.Real(law.name() + "_mean", "its mean"));
      columns.add(new Column.Real(law.name() + "_scv", "its squared coefficient of variation"));
    }
    for (Parameter<?> parameter : model.parameters()) {
      if (parameter.isLate()
          && parameter.type() != Parameter.Type.STRUCTURE
          && axes.stream()
              .noneMatch(axis -> template.boundTo(axis).equals(Optional.of(parameter)))) {
        late.add(parameter);
        columns.add(Column.of(parameter.name(), parameter.type(), parameter.description()));
      }
    }
  }

  static boolean isLaw(Value value) {
    return value.isMap() && value.find("type").isPresent();
  }

  List<Column> columns() {
    return columns;
  }

  /** The cells of a point, where {@code derived} has what the model made of its laws. */
  List<@Nullable Object> cells(
      int[] ranks, ParameterTemplate.Filled filled, Map<String, Double> derived) {
    List<@Nullable Object> cells = new ArrayList<>(columns.size());
    for (Source each : labelled) {
      cells.add(
          Labels.of(
              each.parameter() == null
                  ? axes.get(each.axis()).value(ranks[each.axis()])
                  : filled.source(each.parameter())));
    }
    for (Source each : laws) {
      Value law =
          each.parameter() == null
              ? template.axisValue(each.axis(), ranks)
              : filled.source(each.parameter());
      if (moments.size() >= MOST_REMEMBERED) {
        moments.clear();
      }
      double[] own =
          moments.computeIfAbsent(each.name() + law.canonical(), key -> moments(each, law, filled));
      cells.add(isLaw(law) ? law.get("type").toString() : null);
      cells.add(derived.getOrDefault(each.name() + "_mean", own[0]));
      cells.add(derived.getOrDefault(each.name() + "_scv", own[1]));
    }
    for (Parameter<?> parameter : late) {
      Column column = columns.get(cells.size());
      Value given = filled.given(parameter);
      cells.add(
          given != null
              ? column.cell(given)
              : column.cell(derived.getOrDefault(parameter.name(), Double.NaN)));
    }
    return cells;
  }

  /**
   * A parameter that is not read as a plain law may be stretched by another, so only the model
   * knows it.
   */
  private static double[] moments(Source source, Value value, ParameterTemplate.Filled filled) {
    try {
      Object read =
          source.parameter() == null ? Distribution.read(value) : filled.get(source.parameter());
      if (read instanceof Distribution law) {
        return new double[] {law.mean(), law.scv()};
      }
    } catch (RuntimeException e) {
      // The point's status says what is wrong with it.
    }
    return new double[] {Double.NaN, Double.NaN};
  }
}
