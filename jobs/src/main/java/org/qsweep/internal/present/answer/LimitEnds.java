package org.qsweep.internal.present.answer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.qsweep.internal.engine.domain.Limit;
import org.qsweep.internal.engine.domain.LimitLayout;
import org.qsweep.internal.engine.domain.VerdictMap;

/** Where limits end and why, in words. An end is given by its place in {@link LimitLayout#free}. */
final class LimitEnds {
  /** Marks an end beyond which nothing was evaluated. */
  static final String EDGE = "*";

  /** Stands for "the method does not apply" in a cell, so that a table says that only once. */
  static final String NOT_APPLICABLE = "n/a";

  private final Verdicts verdicts;
  private final LimitLayout layout;
  private final List<AxisWords> words;

  LimitEnds(Verdicts verdicts, LimitLayout layout, List<AxisWords> words) {
    this.verdicts = verdicts;
    this.layout = layout;
    this.words = words;
  }

  /** The ends that have a column. Axes that share their end share one. */
  List<Integer> all() {
    return IntStream.range(0, layout.free().size())
        .filter(end -> end == 0 || !isShared(end))
        .boxed()
        .toList();
  }

  private boolean isShared(int end) {
    return layout.same() && end < layout.upTo().size();
  }

  private List<Integer> axesOf(int end) {
    return isShared(end) ? layout.upTo() : List.of(layout.free().get(end));
  }

  String name(int end) {
    return axesOf(end).stream()
        .map(axis -> words.get(axis).name())
        .collect(Collectors.joining(", "));
  }

  /** Of the axes that share an end, the one on which these ranks give the largest value. */
  private int outermost(int end, IntUnaryOperator rank) {
    return Collections.max(
        axesOf(end),
        Comparator.comparingDouble(
            a -> verdicts.source().axes().get(a).number(rank.applyAsInt(a))));
  }

  /** Such as {@code ≤ 0.8*}. */
  String value(Limit limit, int end) {
    if (limit.box().points() == 0) {
      return end == 0 ? "none" : "";
    }
    boolean up = end < layout.upTo().size();
    int[] ranks = up ? limit.box().max() : limit.box().min();
    int axis = outermost(end, a -> ranks[a]);
    return (up ? "≤ " : "≥ ")
        + words.get(axis).end(ranks[axis], up)
        + (isEdge(limit, end) ? EDGE : "");
  }

  /** Why there is no point beyond an end. */
  String edge() {
    return verdicts.source().isSubset() ? "The chosen points end here" : "The grid ends here";
  }

  boolean isEdge(Limit limit, int end) {
    return limit.box().points() > 0 && limit.stops().get(end).equals(Limit.Stop.EDGE);
  }

  /**
   * What stopped a limit other than an invalid point, such as {@code 5 is overloaded}; or empty.
   */
  String stops(Limit limit, boolean withAxis) {
    return String.join("; ", stops(limit, withAxis, NOT_APPLICABLE));
  }

  private List<String> stops(Limit limit, boolean withAxis, String notApplicable) {
    List<String> stops = new ArrayList<>();
    for (int end : limit.box().points() == 0 ? List.of(0) : all()) {
      Limit.Stop stop = limit.stops().get(end);
      String cause =
          switch (stop.code()) {
            case VerdictMap.UNDECIDED -> "is undecided";
            case VerdictMap.FAILED -> "failed";
            case VerdictMap.UNSTABLE -> "is overloaded";
            case VerdictMap.IMPOSSIBLE -> "is impossible";
            case VerdictMap.NONE -> "is " + notApplicable;
            default -> "";
          };
      if (!cause.isEmpty()) {
        stops.add(place(stop.point(), end, withAxis) + " " + cause);
      }
    }
    return stops;
  }

  private String place(int point, int end, boolean withAxis) {
    if (layout.free().isEmpty()) {
      return "a point";
    }
    int axis = outermost(end, a -> verdicts.map().rank(a, point));
    return (withAxis ? words.get(axis).name() + "=" : "")
        + words.get(axis).value(verdicts.map().rank(axis, point));
  }

  /** The same as the marks and the stops say, as sentences for the column {@code caveat}. */
  List<String> caveats(Limit limit) {
    if (!limit.applies()) {
      return List.of("The method does not apply in this group.");
    }
    List<String> caveats = new ArrayList<>();
    stops(limit, true, "where the method does not apply")
        .forEach(stop -> caveats.add("Stopped because " + stop + "."));
    all().stream()
        .filter(end -> isEdge(limit, end))
        .forEach(
            end -> caveats.add(edge() + " on " + name(end) + ", so the limit may lie beyond."));
    return caveats;
  }
}
