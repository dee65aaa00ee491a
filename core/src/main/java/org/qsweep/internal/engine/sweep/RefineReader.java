package org.qsweep.internal.engine.sweep;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.domain.Refinement;
import org.qsweep.internal.engine.grid.Axis;
import org.qsweep.internal.engine.grid.Grid;
import org.qsweep.internal.engine.verdict.Check;
import org.qsweep.model.Parameter;

/** Reads the {@code refine} of a spec. */
final class RefineReader {
  private static final int MAX_ROUNDS = 16;
  private static final int MAX_REFINED_AXES = 4;

  private RefineReader() {}

  static Refinement read(
      Value given,
      Grid grid,
      ParameterTemplate template,
      List<Check> checks,
      boolean anyMayBeACount) {
    Value map =
        given.isMap()
            ? given.allowKeys("rounds", "axes", "criterion")
            : Value.map(Map.of("rounds", given), given.place());
    int rounds = (int) map.get("rounds").integer(0, MAX_ROUNDS);
    if (rounds == 0) {
      return Refinement.NONE;
    }
    if (checks.isEmpty()) {
      throw map.error("refinement adds points where the verdict changes, so it needs a criterion");
    }
    Map<String, Integer> divisible = new LinkedHashMap<>();
    List<Integer> usual = new ArrayList<>();
    for (int a = 0; a < grid.axes().size(); a++) {
      Axis axis = grid.axes().get(a);
      if (!grid.isListed(a)
          && axis.isNumeric()
          && axis.size() > 1
          && Double.isFinite(axis.number(axis.size() - 1))
          && !template.sets(a, Parameter.Type.INTEGER)) {
        divisible.put(axis.name(), a);
        // Inside a structure or in a custom model, an axis of whole numbers may be a count.
        if ((template.sets(a, Parameter.Type.REAL) && !anyMayBeACount)
            || IntStream.range(0, Math.min(axis.size(), 1000))
                .anyMatch(rank -> axis.number(rank) % 1 != 0)) {
          usual.add(a);
        }
      }
    }
    List<Integer> axes =
        map.find("axes")
            .map(
                names ->
                    SweepReader.oneOrMore(names).stream()
                        .map(
                            name ->
                                requireNonNull(
                                    divisible.get(
                                        Value.scalar(
                                                SweepReader.axisName(name.text(), name),
                                                name.place())
                                            .oneOf(divisible.keySet()))))
                        .distinct()
                        .sorted()
                        .toList())
            .orElse(usual.isEmpty() && anyMayBeACount ? List.copyOf(divisible.values()) : usual);
    if (axes.isEmpty() || axes.size() > MAX_REFINED_AXES) {
      throw map.error(
          "name 1 to " + MAX_REFINED_AXES + " axes of the grid that take real numbers, under axes");
    }
    Optional<String> only =
        map.find("criterion")
            .map(name -> name.oneOf(checks.stream().map(Check::criterion).distinct().toList()));
    return new Refinement(
        rounds,
        axes,
        IntStream.range(0, checks.size())
            .filter(c -> only.map(checks.get(c).criterion()::equals).orElse(true))
            .boxed()
            .toList());
  }
}
