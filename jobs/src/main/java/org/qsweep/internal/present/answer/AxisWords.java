package org.qsweep.internal.present.answer;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.qsweep.internal.engine.domain.AxisValues;
import org.qsweep.internal.engine.grid.Labels;
import org.qsweep.internal.foundation.text.Numbers;

/** The values of one axis, as a person would write them. */
public final class AxisWords {
  private static final int MOST_LISTED = 8;

  private final AxisValues scale;
  private final List<String> labels;
  private final boolean counts;
  private final int digits;

  AxisWords(SweepTables source, int axis) {
    scale = source.axes().get(axis);
    labels =
        scale.isNumeric()
            ? List.of()
            : Labels.among(IntStream.range(0, scale.size()).mapToObj(scale::text).toList());
    counts =
        scale.isNumeric()
            && IntStream.range(0, scale.size())
                .allMatch(rank -> scale.number(rank) == Math.rint(scale.number(rank)));
    digits = source.isSampled() && !counts ? 3 : 15;
  }

  public static List<AxisWords> of(SweepTables source) {
    return IntStream.range(0, source.axes().size())
        .mapToObj(axis -> new AxisWords(source, axis))
        .toList();
  }

  public String name() {
    return scale.name();
  }

  public String value(int rank) {
    return scale.isNumeric() ? Numbers.rounded(scale.number(rank), digits) : labels.get(rank);
  }

  /** The order in which a reader expects groups, each given by its ranks on some axes. */
  static Comparator<List<Integer>> order(List<AxisWords> words, List<Integer> axes) {
    return (first, second) ->
        IntStream.range(0, axes.size())
            .map(b -> words.get(axes.get(b)).order().compare(first.get(b), second.get(b)))
            .filter(sign -> sign != 0)
            .findFirst()
            .orElse(0);
  }

  /** The order in which a reader expects the ranks. */
  public Comparator<Integer> order() {
    return scale.isNumeric()
        ? Comparator.naturalOrder()
        : Comparator.comparing(labels::get, Labels.ORDER);
  }

  /** Such as {@code 3 to 5}. */
  String range(int min, int max) {
    return min == max ? value(min) : value(min) + " to " + value(max);
  }

  /** Whether the counts from one rank to another skip a count that was not tried. */
  boolean skips(int min, int max) {
    return counts && min < max && scale.number(max) - scale.number(min) > max - min;
  }

  /** The values from one rank to another, as {@link #values(BitSet)} gives them. */
  String values(int min, int max) {
    BitSet ranks = new BitSet();
    ranks.set(min, max + 1);
    return values(ranks);
  }

  /** A list, or a range wherever that does not suggest counts which were not tried. */
  public String values(BitSet ranks) {
    int count = ranks.cardinality();
    int min = ranks.nextSetBit(0);
    int max = ranks.length() - 1;
    boolean gaps = skips(min, max) || (counts && count <= max - min);
    if (scale.isNumeric() && count > (gaps ? MOST_LISTED : 2)) {
      return range(min, max) + (gaps ? " (" + count + " values)" : "");
    }
    if (count > MOST_LISTED && count == scale.size()) {
      return "all " + count;
    }
    boolean commas = labels.stream().anyMatch(label -> label.contains(","));
    return ranks.stream()
        .boxed()
        .sorted(order())
        .map(this::value)
        .collect(Collectors.joining(commas ? "; " : ", "));
  }
}
