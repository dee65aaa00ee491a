package org.qsweep.internal.present.answer;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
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
  private static final int ALL_DIGITS = 15;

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
    digits = source.spec().isSampled() && !counts ? 3 : ALL_DIGITS;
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

  /**
   * An end of a box or limit. A sampled value is rounded inwards, so that the printed range takes
   * in no point that lies outside.
   */
  String end(int rank, boolean upper) {
    if (digits == ALL_DIGITS || !scale.isNumeric() || Double.isInfinite(scale.number(rank))) {
      return value(rank);
    }
    return Numbers.text(
        BigDecimal.valueOf(scale.number(rank))
            .round(new MathContext(digits, upper ? RoundingMode.FLOOR : RoundingMode.CEILING)));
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
      // Ends that agree in their printed digits would cross if they were rounded inwards.
      boolean close = Numbers.parse(end(min, false)) > Numbers.parse(end(max, true));
      return (close ? range(min, max) : end(min, false) + " to " + end(max, true))
          + (gaps ? " (" + count + " values)" : "");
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
