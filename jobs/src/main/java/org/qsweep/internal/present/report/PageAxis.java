package org.qsweep.internal.present.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.qsweep.internal.engine.domain.AxisValues;
import org.qsweep.internal.engine.grid.Axis;
import org.qsweep.internal.foundation.text.Numbers;
import org.qsweep.internal.present.answer.AxisSpacing;
import org.qsweep.internal.present.answer.AxisWords;
import org.qsweep.internal.present.answer.SweepTables;
import org.qsweep.internal.present.print.Amounts;

/** An axis that varies, with its values in a reader's order. A place is an index in that order. */
final class PageAxis {
  private static final int LONGEST = 300;

  /** More digits of a sampled value would only fill the page. */
  private static final int SAMPLED_DIGITS = 7;

  private final int index;
  private final AxisValues scale;
  private final IntFunction<String> labels;
  private final int[] ranks;
  private final int[] places;
  private final double[] coarse;
  private final AxisSpacing spacing;

  /**
   * Labels and the order take ranks.
   *
   * @param index its place among all the sweep's axes
   * @param coarse the values that the axis had before refinement added some; else empty
   */
  PageAxis(
      int index,
      AxisValues scale,
      IntFunction<String> labels,
      Comparator<Integer> order,
      double[] coarse,
      AxisSpacing spacing) {
    this.spacing = spacing;
    this.index = index;
    this.scale = scale;
    this.labels = labels;
    this.coarse = coarse;
    IntStream all = IntStream.range(0, scale.size());
    ranks = (scale.isNumeric() ? all : all.boxed().sorted(order).mapToInt(rank -> rank)).toArray();
    places = new int[ranks.length];
    for (int place = 0; place < ranks.length; place++) {
      places[ranks[place]] = place;
    }
  }

  static List<PageAxis> of(SweepTables source, List<AxisWords> words) {
    Map<Integer, Axis> refined = source.refined();
    List<PageAxis> axes = new ArrayList<>();
    for (int a : source.varying()) {
      AxisValues scale = source.axes().get(a);
      Axis before = refined.get(a);
      IntFunction<String> labels =
          !scale.isNumeric()
              ? words.get(a)::value
              : source.spec().isSampled() ? rank -> sampled(scale.number(rank)) : scale::text;
      axes.add(
          new PageAxis(
              a,
              scale,
              labels,
              words.get(a).order(),
              before == null ? new double[0] : numbers(before),
              AxisSpacing.of(source, a)));
    }
    return axes;
  }

  private static String sampled(double value) {
    return value == Math.rint(value)
        ? Numbers.exact(value)
        : Numbers.rounded(value, SAMPLED_DIGITS);
  }

  private static double[] numbers(Axis axis) {
    return IntStream.range(0, axis.size()).mapToDouble(axis::number).toArray();
  }

  String name() {
    return scale.name();
  }

  int size() {
    return scale.size();
  }

  boolean isNumeric() {
    return scale.isNumeric();
  }

  boolean isLogarithmic() {
    return spacing.isLogarithmic();
  }

  /** The distance from a place to the grid's next value, whether or not a point has that. */
  double gap(int place, boolean above) {
    return isNumeric() ? spacing.gap(scale.number(place), above) : Double.NaN;
  }

  boolean isRefined() {
    return coarse.length > 0;
  }

  /** This axis, cut into runs of so many places. */
  CellIndex.Runs runs(int step) {
    return new CellIndex.Runs(index, isNumeric() ? new int[0] : places, step);
  }

  /** The places of some ranks. Numbers also take in those between them. */
  BitSet places(BitSet someRanks) {
    BitSet found = new BitSet();
    if (isNumeric()) {
      found.set(someRanks.nextSetBit(0), someRanks.length());
    } else {
      someRanks.stream().forEach(rank -> found.set(places[rank]));
    }
    return found;
  }

  String label(int place) {
    return cut(labels.apply(ranks[place]));
  }

  static String cut(String label) {
    return Amounts.cut(label, LONGEST);
  }

  /**
   * The index of a coarse value among these places; or else halfway between the two around them.
   */
  double amongCoarse(int first, int last) {
    int found = Arrays.binarySearch(coarse, scale.number(last));
    int below = Math.max(0, found >= 0 ? found : -found - 2);
    return coarse[below] >= scale.number(first) ? below : below + 0.5;
  }
}
