package org.qsweep.internal.engine.sweep;

import java.util.List;
import java.util.Optional;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.expression.Definitions;
import org.qsweep.internal.engine.formula.Formulas;
import org.qsweep.internal.engine.grid.Axis;
import org.qsweep.internal.engine.verdict.Criterion;

/**
 * What the answers need to know of a finished sweep's spec. Unlike a {@link Sweep}, it can be read
 * without the model's jar and without the files that the spec names.
 *
 * @param methods the model's methods that ran
 * @param formulas the names of the spec's own methods
 * @param table the layout of the limits, if the spec asks for them
 * @param refinable if the spec refines, the axes of its {@code grid}, which are the sweep's last
 * @param isSampled whether the points are a sample, and so share no values
 * @param isListed whether the points come from a list or a file
 * @param mayHaveHoles whether the spec itself may leave holes in the grid of its axes' values
 */
public record StoredSpec(
    String model,
    List<String> methods,
    List<String> formulas,
    Definitions definitions,
    List<Criterion> criteria,
    Optional<Value> table,
    List<Axis> refinable,
    boolean isSampled,
    boolean isListed,
    boolean mayHaveHoles) {

  /** Reads a spec with its defaults written out, as a manifest has it. */
  public static StoredSpec read(Value spec) {
    boolean listed = spec.find("points").isPresent() || spec.find("measured").isPresent();
    boolean sampled = spec.find("design").isPresent();
    return new StoredSpec(
        spec.get("model").text(),
        spec.get("methods").items().stream().map(Value::text).toList(),
        Formulas.entries(spec).stream().map(entry -> entry.get("name").text()).toList(),
        Definitions.NONE.and(Sweep.section(spec, "define")),
        spec.find("criteria").map(Value::children).orElse(List.of()).stream()
            .map(Criterion::read)
            .toList(),
        spec.find("table").filter(table -> !table.children().isEmpty()),
        spec.find("refine").isEmpty() || sampled || spec.find("measured").isPresent()
            ? List.of()
            : Sweep.section(spec, "grid").children().stream()
                .map(axis -> Axis.read("", axis))
                .toList(),
        sampled,
        listed,
        listed || spec.find("where").isPresent());
  }

  /** The criterion with this name. */
  public Criterion criterion(String name) {
    return criteria.stream().filter(each -> each.name().equals(name)).findFirst().orElseThrow();
  }
}
