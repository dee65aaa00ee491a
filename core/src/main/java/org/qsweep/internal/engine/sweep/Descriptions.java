package org.qsweep.internal.engine.sweep;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.qsweep.distribution.Distribution;
import org.qsweep.input.InputException;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.grid.Axis;
import org.qsweep.internal.engine.grid.Labels;
import org.qsweep.internal.foundation.cache.BoundedCache;
import org.qsweep.model.Model;
import org.qsweep.model.Parameter;

/**
 * A point's last columns: labels, each distribution's type and moments, and the late parameters.
 */
final class Descriptions {

  /** An axis, or else a parameter. */
  private record Source(String name, int axis, @Nullable Parameter<?> parameter) {}

  private final ParameterTemplate template;
  private final List<Axis> axes;
  private final List<Source> labelled = new ArrayList<>();
  private final List<Source> described = new ArrayList<>();
  private final List<Parameter<?>> late = new ArrayList<>();
  private final List<Column> columns = new ArrayList<>();

  /** The moments of a large sample take long to find. */
  private final BoundedCache<String, double[]> moments = new BoundedCache<>(256);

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
          && axes.get(a).candidates().anyMatch(Descriptions::isDistribution)) {
        described.add(source);
      }
    }
    for (Parameter<?> parameter : model.parameters()) {
      Source source = new Source(parameter.name(), -1, parameter);
      Column column = Column.of(parameter.name(), parameter.type(), "");
      if (parameter.type() == Parameter.Type.STRUCTURE) {
        if (template.candidates(parameter).anyMatch(Descriptions::isDistribution)) {
          described.add(source);
        }
      } else if (!names.contains(parameter.name())
          && template.candidates(parameter).anyMatch(value -> column.cell(value) == null)) {
        labelled.add(source);
      }
    }
    labelled.forEach(
        each -> columns.add(new Column.Text(each.name() + "_label", "The value as text.")));
    for (Source distribution : described) {
      columns.add(new Column.Text(distribution.name() + "_type", "The distribution's type."));
      columns.add(new Column.Real(distribution.name() + "_mean", "The distribution's mean."));
      columns.add(
          new Column.Real(
              distribution.name() + "_scv",
              "The distribution's squared coefficient of variation."));
    }
    for (Parameter<?> parameter : model.parameters()) {
      if (parameter.isLate()
          && (!parameter.isHidden() || isGiven(parameter))
          && parameter.type() != Parameter.Type.STRUCTURE
          && axes.stream()
              .noneMatch(axis -> template.boundTo(axis).equals(Optional.of(parameter)))) {
        late.add(parameter);
        columns.add(Column.of(parameter.name(), parameter.type(), parameter.description()));
      }
    }
  }

  private boolean isGiven(Parameter<?> parameter) {
    String usual = parameter.defaultValue().map(Value::canonical).orElse("");
    return template.candidates(parameter).anyMatch(value -> !value.canonical().equals(usual));
  }

  static boolean isDistribution(Value value) {
    return value.isMap() && value.find("type").isPresent();
  }

  List<Column> columns() {
    return columns;
  }

  /** The cells of a point, where {@code derived} has what the model made of its distributions. */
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
    for (Source each : described) {
      Value distribution = typed(each, ranks, filled);

      double[] own =
          moments.get(
              each.name() + distribution.canonical(), () -> moments(each, distribution, filled));
      cells.add(isDistribution(distribution) ? distribution.get("type").toString() : null);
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

  /** The distributions of a point by their names, each read when it is first asked for. */
  Function<String, @Nullable Distribution> distributions(
      int[] ranks, ParameterTemplate.Filled filled, Map<String, Double> derived) {
    Map<String, Optional<Distribution>> known = new HashMap<>();
    return name ->
        known
            .computeIfAbsent(
                name,
                key ->
                    described.stream()
                        .filter(each -> each.name().equals(name))
                        .findFirst()
                        .map(each -> typed(each, ranks, filled))
                        .filter(Descriptions::isDistribution)
                        .map(distribution -> stretched(distribution, derived.get(name + "_mean"))))
            .orElse(null);
  }

  private Value typed(Source distribution, int[] ranks, ParameterTemplate.Filled filled) {
    return distribution.parameter() == null
        ? template.axisValue(distribution.axis(), ranks)
        : filled.source(distribution.parameter());
  }

  /** A distribution whose mean another parameter may set; it is then typed with or without one. */
  private static @Nullable Distribution stretched(Value distribution, @Nullable Double mean) {
    Map<String, Value> withMean = new LinkedHashMap<>(distribution.entries());
    withMean.put("mean", Value.scalar("1", distribution.place()));
    for (Value form :
        mean == null
            ? List.of(distribution)
            : List.of(distribution, Value.map(withMean, distribution.place()))) {
      try {
        Distribution read = Distribution.read(form);
        return mean == null ? read : read.scaled(mean / read.mean());
      } catch (InputException e) {
        // The other form may do. If none does, the formula has no value here.
      }
    }
    return null;
  }

  /**
   * A parameter that is not read as a plain distribution may be stretched by another, so only the
   * model knows it.
   */
  private static double[] moments(Source source, Value value, ParameterTemplate.Filled filled) {
    try {
      Object read =
          source.parameter() == null ? Distribution.read(value) : filled.get(source.parameter());
      if (read instanceof Distribution distribution) {
        return new double[] {distribution.mean(), distribution.scv()};
      }
    } catch (RuntimeException e) {
      // The point's status says what is wrong with it.
    }
    return new double[] {Double.NaN, Double.NaN};
  }
}
