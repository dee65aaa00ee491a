package org.qsweep.internal.engine.sweep;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.verdict.Check;

/**
 * The {@code verify} of a spec.
 *
 * @param points the size of each fresh sample
 * @param criteria those whose limits are verified; empty for all
 */
public record VerifySettings(int points, List<String> criteria) {
  private static final int MOST_POINTS = 100_000;

  /** The settings of a spec; none if it verifies nothing. */
  public static Optional<VerifySettings> of(Value spec) {
    return spec.find("verify")
        .map(VerifySettings::keys)
        .map(
            keys ->
                new VerifySettings(
                    (int) keys.get("points").integer(0, MOST_POINTS),
                    named(keys).stream().map(Value::text).toList()))
        .filter(settings -> settings.points > 0);
  }

  private static Value keys(Value given) {
    return given.isMap()
        ? given.allowKeys("points", "criteria")
        : Value.map(Map.of("points", given), given.place());
  }

  private static List<Value> named(Value keys) {
    return keys.find("criteria").map(SweepReader::oneOrMore).orElse(List.of());
  }

  /** Refuses a {@code verify} that has nothing to work on. */
  static void check(Value spec, List<Check> checks) {
    if (of(spec).isEmpty()) {
      return;
    }
    Value given = spec.get("verify");
    if (checks.isEmpty() || Sweep.section(spec, "table").entries().isEmpty()) {
      throw given.error(
          "this tests the limits of a table, so the spec needs criteria and a table, such as table: {up_to: AXIS}");
    }
    if (spec.find("measured").isPresent()) {
      throw given.error(
          "verify adds fresh points, which have no measurements to be judged against; leave it out");
    }
    named(keys(given))
        .forEach(name -> name.oneOf(checks.stream().map(Check::criterion).distinct().toList()));
  }

  public boolean covers(String criterion) {
    return criteria.isEmpty() || criteria.contains(criterion);
  }
}
