package org.qsweep.internal.present.answer;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.domain.AxisValues;
import org.qsweep.internal.engine.grid.Axis;
import org.qsweep.model.Model;

/**
 * How the spec spaced the values of a numeric axis. The stored points do not tell, since {@code
 * where} may have left values out, and a figure must not paint over those.
 */
public final class AxisSpacing {
  private static final int MOST_DECLARED = 1_000_000;

  private final boolean logarithmic;
  private final double[] declared;
  private final double leastGap;

  /**
   * Makes the spacing of some values.
   *
   * @param declared the ascending values of the spec's grid; empty if the points do not come from
   *     one
   */
  public AxisSpacing(AxisValues values, boolean logarithmic, double[] declared) {
    this.logarithmic = logarithmic;
    this.declared = declared;
    leastGap =
        IntStream.range(1, values.isNumeric() ? values.size() : 0)
            .mapToDouble(rank -> values.number(rank) - values.number(rank - 1))
            .min()
            .orElse(Double.NaN);
  }

  /** The spacing of one of a sweep's axes. */
  public static AxisSpacing of(SweepTables source, int axis) {
    AxisValues values = source.axes().get(axis);
    Map<String, Value> grid =
        source.manifest().spec().find("grid").map(Value::entries).orElse(Map.of());
    Model<?> model = source.model();
    // The grid may call a parameter by any of its names.
    Value typed =
        Stream.concat(
                Stream.of(values.name()),
                model == null
                    ? Stream.<String>empty()
                    : model.parameters().stream()
                        .filter(each -> each.name().equals(values.name()))
                        .flatMap(each -> each.names().stream()))
            .map(grid::get)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
    if (typed == null || !values.isNumeric()) {
      return new AxisSpacing(values, false, new double[0]);
    }
    boolean logarithmic =
        typed.isMap()
            && typed.find("scale").filter(scale -> scale.text().equals("log")).isPresent();
    Axis read = source.spec().isSampled() ? null : Axis.read("", typed);
    return new AxisSpacing(
        values,
        logarithmic,
        read == null || !read.isNumeric() || read.size() > MOST_DECLARED
            ? new double[0]
            : IntStream.range(0, read.size()).mapToDouble(read::number).toArray());
  }

  /** Whether the spec says {@code scale: log}. */
  public boolean isLogarithmic() {
    return logarithmic;
  }

  /**
   * The distance from a value to the grid's next one above or below it, or NaN at the grid's end.
   * For a value that is not of a grid, it is the least distance between any two values.
   */
  public double gap(double value, boolean above) {
    int found = Arrays.binarySearch(declared, value);
    if (found < 0) {
      return leastGap;
    }
    int next = found + (above ? 1 : -1);
    return next < 0 || next == declared.length ? Double.NaN : Math.abs(declared[next] - value);
  }
}
