package org.qsweep.internal.engine.sweep;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.qsweep.distribution.Distribution;
import org.qsweep.input.InputException;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.expression.Definitions;
import org.qsweep.internal.engine.expression.Expression;
import org.qsweep.internal.engine.grid.Axis;
import org.qsweep.internal.foundation.text.Names;
import org.qsweep.internal.foundation.text.Quantity;
import org.qsweep.model.Method;
import org.qsweep.model.Metric;
import org.qsweep.model.Model;
import org.qsweep.model.Parameter;
import org.qsweep.model.Parameters;

/**
 * {@code model: custom}, for a system that qsweep has no model of. Its metrics are those that the
 * spec lists, and every axis and every key of {@code parameters} is a parameter.
 */
public record CustomModel(List<Parameter<?>> parameters, List<Metric> metrics)
    implements Model<Object> {
  public static final String NAME = "custom";

  /** With nothing from a spec, as {@code qsweep models} shows it. */
  public static final CustomModel BLANK = new CustomModel(List.of(), List.of());

  private static final Pattern METRIC_NAME = Pattern.compile("[A-Za-z]\\w{0,63}");

  /** The model of a spec that has these axes. */
  static CustomModel read(Value document, List<Axis> axes) {
    Map<String, Parameter<?>> parameters = new LinkedHashMap<>();
    for (Axis axis : axes) {
      parameters.put(axis.name(), parameter(axis.name(), axis.isNumeric(), axis.candidates()));
    }
    Map<String, Parameter<?>> ofAxes = Map.copyOf(parameters);
    AxisExpressions arithmetic =
        new AxisExpressions(
            BLANK,
            axes,
            Definitions.NONE.and(Sweep.section(document, "define")),
            (axis, ranks) -> axes.get(axis).value(ranks[axis]));
    Sweep.section(document, "parameters")
        .entries()
        .forEach(
            (key, value) -> {
              String name = SweepReader.columnName(key, value, "parameter");
              Parameter<?> axis =
                  value.toString().startsWith("$")
                      ? ofAxes.get(Expression.nameOf(value.toString().substring(1)))
                      : null;
              Parameter<?> own =
                  axis != null
                      ? parameter(name, axis.type())
                      : parameter(
                          name, value.isNumber() || arithmetic.isComputed(value), Stream.of(value));
              String typed = Names.spelledOut(key);
              parameters.put(name, typed.equals(name) ? own : own.alias(typed));
            });
    return new CustomModel(List.copyOf(parameters.values()), metrics(document));
  }

  private static Parameter<?> parameter(String name, boolean numeric, Stream<Value> values) {
    return parameter(
        name,
        numeric
            ? Parameter.Type.REAL
            : values.allMatch(Value::isScalar) ? Parameter.Type.TEXT : Parameter.Type.STRUCTURE);
  }

  private static Parameter<?> parameter(String name, Parameter.Type type) {
    String description = "a parameter defined in the spec";
    return switch (type) {
      case REAL, INTEGER -> Parameter.real(name, description, CustomModel::number);
      case TEXT -> Parameter.text(name, description);
      case STRUCTURE -> Parameter.structure(name, description, CustomModel::structure);
    };
  }

  private static double number(Value value) {
    return value.isNumber() ? Quantity.parse(value.toString()) : value.number();
  }

  /** Formulas see the moments of a distribution. Any other structure is the program's business. */
  private static Object structure(Value value) {
    try {
      return Descriptions.isDistribution(value) ? Distribution.read(value) : value;
    } catch (InputException e) {
      return value;
    }
  }

  private static List<Metric> metrics(Value document) {
    Value list =
        document
            .find("metrics")
            .orElseThrow(
                () ->
                    document
                        .get("model")
                        .error(
                            "custom needs its metrics, such as 'metrics: [latency, throughput]'"));
    Map<String, Metric> metrics = new LinkedHashMap<>();
    for (Value name : SweepReader.oneOrMore(list)) {
      if (!METRIC_NAME.matcher(name.text()).matches()) {
        throw name.mustBe("a letter followed by letters, digits or _");
      } else if (metrics.put(name.text(), Metric.of(name.text(), "a metric defined in the spec"))
          != null) {
        throw name.error("this metric is listed twice");
      }
    }
    return List.copyOf(metrics.values());
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "any system that you measure or simulate yourself, with the spec's own parameters and metrics";
  }

  @Override
  public List<Method<Object>> methods() {
    return List.of();
  }

  @Override
  public Object system(Parameters values) {
    return values;
  }
}
