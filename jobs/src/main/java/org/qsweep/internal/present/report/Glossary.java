package org.qsweep.internal.present.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.measure.Metrics;
import org.qsweep.internal.present.answer.SweepTables;
import org.qsweep.internal.present.print.Json;
import org.qsweep.model.Model;

/** What a sweep's model, axes and metrics mean, in the model's own words if its jar is at hand. */
final class Glossary {
  private Glossary() {}

  static Map<String, Object> of(SweepTables source) {
    Model<?> model = source.model();
    if (model == null) {
      return Json.object("model", "", "metrics", List.of(), "axes", List.of());
    }
    Map<String, Value> parameters =
        source.manifest().spec().find("parameters").map(Value::entries).orElse(Map.of());
    List<List<String>> axes = new ArrayList<>();
    for (String axis : source.manifest().axes()) {
      String own = description(model, axis);
      Pattern use = Pattern.compile("\\$\\{?" + Pattern.quote(axis) + "\\b");
      String uses =
          parameters.entrySet().stream()
              .filter(entry -> use.matcher(entry.getValue().toString()).find())
              .map(entry -> entry.getKey() + " (" + description(model, entry.getKey()) + ")")
              .collect(Collectors.joining(" and "));
      String other = uses.isEmpty() ? "an axis defined in the spec" : "is used in " + uses;
      axes.add(List.of(axis, own.isEmpty() ? other : own));
    }
    parameters.keySet().stream()
        .filter(name -> !source.manifest().axes().contains(name))
        .forEach(name -> axes.add(List.of(name, description(model, name))));
    return Json.object(
        "model", model.description(),
        "axes", axes,
        "metrics",
            Metrics.of(model).stream()
                .map(metric -> List.of(metric.name(), metric.description()))
                .toList());
  }

  private static String description(Model<?> model, String name) {
    return model.parameters().stream()
        .filter(parameter -> parameter.names().contains(name))
        .map(parameter -> parameter.description())
        .findFirst()
        .orElse("");
  }
}
