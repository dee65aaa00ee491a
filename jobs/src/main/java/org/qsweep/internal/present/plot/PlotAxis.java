package org.qsweep.internal.present.plot;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.domain.AxisValues;
import org.qsweep.internal.engine.grid.Axis;
import org.qsweep.internal.engine.sweep.Columns;
import org.qsweep.internal.engine.sweep.Table;
import org.qsweep.internal.present.answer.AxisSpacing;
import org.qsweep.internal.present.answer.AxisWords;
import org.qsweep.internal.present.answer.SweepTables;
import org.qsweep.internal.present.print.Amounts;

/**
 * An axis of a figure: one of the sweep's, or the periods of a schedule. A place is an index among
 * its values, in a reader's order.
 *
 * @param index among the sweep's axes; or {@link #PERIOD}, or {@link #ABSENT}
 * @param numbers the value at each place; empty unless all are finite numbers
 * @param places the place of each rank
 * @param coarse the values before refinement; else empty
 */
record PlotAxis(
    String name,
    int index,
    List<String> labels,
    List<Double> numbers,
    List<Integer> places,
    @Nullable AxisSpacing spacing,
    List<Double> coarse) {
  static final int PERIOD = -1;
  static final int ABSENT = -2;

  /** Stands for the second axis of a figure that has only one. */
  static final PlotAxis NONE =
      new PlotAxis("", ABSENT, List.of(""), List.of(), List.of(), null, List.of());

  /** The axis that a flag names. */
  static PlotAxis named(SweepTables source, Value name) throws IOException {
    if (name.text().equals("period") && !source.manifest().axes().contains("period")) {
      return periods(source, name);
    }
    int index = source.axis(name);
    AxisValues values = source.axes().get(index);
    AxisWords words = AxisWords.of(source).get(index);
    List<Integer> ranks = IntStream.range(0, values.size()).boxed().sorted(words.order()).toList();
    Integer[] places = new Integer[ranks.size()];
    IntStream.range(0, ranks.size()).forEach(place -> places[ranks.get(place)] = place);
    boolean finite = values.isNumeric() && Double.isFinite(values.number(values.size() - 1));
    Axis coarse = source.refined().get(index);
    return new PlotAxis(
        values.name(),
        index,
        ranks.stream()
            .map(words::value)
            .map(label -> label.equals("inf") ? "∞" : Amounts.cut(label, 60))
            .toList(),
        finite ? ranks.stream().map(values::number).toList() : List.of(),
        List.of(places),
        AxisSpacing.of(source, index),
        coarse == null || !finite
            ? List.of()
            : IntStream.range(0, coarse.size()).mapToObj(coarse::number).toList());
  }

  private static PlotAxis periods(SweepTables source, Value name) throws IOException {
    TreeMap<Long, String> named = new TreeMap<>();
    source
        .first(Table.ESTIMATES, Long.MAX_VALUE)
        .rows(
            List.of(Columns.PERIOD, Columns.PERIOD_LABEL),
            // Schedules that name one period differently leave it with its number.
            row ->
                named.merge(
                    row.get(Columns.PERIOD),
                    row.get(Columns.PERIOD_LABEL),
                    (a, b) -> a.equals(b) ? a : ""));
    if (named.isEmpty() || named.lastKey() == 0) {
      throw name.error("this sweep has no results by period");
    }
    List<String> labels = new ArrayList<>();
    for (long period = 1; period <= named.lastKey(); period++) {
      String label = named.getOrDefault(period, "");
      labels.add(label.isEmpty() ? Long.toString(period) : Amounts.cut(label, 60));
    }
    return new PlotAxis("period", PERIOD, labels, List.of(), List.of(), null, List.of());
  }

  int size() {
    return labels.size();
  }

  int place(int[] ranks, long period) {
    return index == ABSENT ? 0 : index == PERIOD ? (int) period - 1 : places.get(ranks[index]);
  }

  /** The distance from a place to the next value of the spec's grid, or NaN if it is not known. */
  double gap(int place, boolean above) {
    return spacing == null || numbers.isEmpty()
        ? Double.NaN
        : spacing.gap(numbers.get(place), above);
  }

  /**
   * Whether the grid has values between one place and a later one, apart from those of a
   * refinement.
   */
  boolean skips(int from, int to) {
    if (!coarse.isEmpty()) {
      return coarse.stream()
          .anyMatch(value -> numbers.get(from) < value && value < numbers.get(to));
    }
    return to - from > 1
        || (!numbers.isEmpty() && numbers.get(to) - numbers.get(from) > 1.001 * gap(from, true));
  }

  /**
   * Whether the spec asks for a logarithmic scale, or the values are spread much more evenly on
   * one.
   */
  boolean isLogarithmic() {
    if (numbers.size() < 2 || numbers.get(0) <= 0) {
      return false;
    }
    return (spacing != null && spacing.isLogarithmic())
        || (numbers.get(size() - 1) >= 10 * numbers.get(0)
            && widestGap(Math::log) < 0.5 * widestGap(x -> x));
  }

  private double widestGap(DoubleUnaryOperator scale) {
    double[] at = numbers.stream().mapToDouble(scale::applyAsDouble).toArray();
    return IntStream.range(1, at.length).mapToDouble(i -> at[i] - at[i - 1]).max().orElseThrow()
        / (at[at.length - 1] - at[0]);
  }
}
