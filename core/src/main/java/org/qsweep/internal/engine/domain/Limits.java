package org.qsweep.internal.engine.domain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the limits of a layout. Each point is seen by its reach: how far it lies along each free
 * axis from the side at which limits start. A limit is then a box from the origin.
 */
public final class Limits {
  /** What stops a limit, if several kinds of point lie next to it: the earliest of these. */
  private static final byte[] CAUSES = {
    VerdictMap.INVALID,
    VerdictMap.UNDECIDED,
    VerdictMap.FAILED,
    VerdictMap.UNSTABLE,
    VerdictMap.IMPOSSIBLE,
    VerdictMap.NONE
  };

  /** The points of a group, and the box that it spans. */
  private record Group(int[] min, int[] max, int[] members) {}

  private final VerdictMap map;
  private final List<AxisValues> scales;
  private final LimitLayout layout;
  private final AxisValues shared = new AxisValues("", true);

  /** For each free axis, its place in a reach. */
  private final int[] places;

  private final int[][] reach;
  private final int[] top;
  private final List<Group> groups = new ArrayList<>();

  public Limits(VerdictMap map, List<AxisValues> scales, LimitLayout layout) {
    this.map = map;
    this.scales = scales;
    this.layout = layout;
    List<Integer> free = layout.free();
    int joined = layout.same() ? layout.upTo().size() - 1 : 0;
    places = IntStream.range(0, free.size()).map(f -> Math.max(0, f - joined)).toArray();
    for (int axis : layout.same() ? layout.upTo() : List.<Integer>of()) {
      IntStream.range(0, scales.get(axis).size())
          .forEach(rank -> shared.add(scales.get(axis).number(rank)));
    }
    shared.sort();
    top = new int[Math.max(1, free.size() - joined)];
    reach = new int[top.length][map.size()];
    for (int f = 0; f < free.size(); f++) {
      AxisValues scale = scales.get(free.get(f));
      boolean up = f < layout.upTo().size();
      int[] byRank =
          IntStream.range(0, scale.size())
              .map(
                  rank ->
                      !up
                          ? scale.size() - 1 - rank
                          : layout.same() ? shared.floor(scale.number(rank)) : rank)
              .toArray();
      int[] own = reach[places[f]];
      for (int point = 0; point < own.length; point++) {
        own[point] = Math.max(own[point], byRank[map.rank(free.get(f), point)]);
        top[places[f]] = Math.max(top[places[f]], own[point]);
      }
    }
    group();
  }

  private void group() {
    Map<int[], IntStream.Builder> members = new TreeMap<>(Arrays::compare);
    for (int point = 0; point < map.size(); point++) {
      int[] key = key(point);
      if (key != null) {
        members.computeIfAbsent(key, unseen -> IntStream.builder()).add(point);
      }
    }
    for (IntStream.Builder builder : members.values()) {
      int[] own = builder.build().toArray();
      int[] min = new int[scales.size()];
      int[] max = scales.stream().mapToInt(scale -> scale.size() - 1).toArray();
      for (int axis : layout.by()) {
        min[axis] = IntStream.of(own).map(point -> map.rank(axis, point)).min().orElseThrow();
        max[axis] = IntStream.of(own).map(point -> map.rank(axis, point)).max().orElseThrow();
      }
      groups.add(new Group(min, max, own));
    }
  }

  /** What the points of a group share; null for a point that is in none. */
  private int @Nullable [] key(int point) {
    int[] ranks = new int[layout.by().size()];
    Arrays.setAll(ranks, b -> map.rank(layout.by().get(b), point));
    for (int band = 0; band < layout.bands().size(); band++) {
      boolean inside = true;
      for (int b = 0; b < ranks.length; b++) {
        double value = scales.get(layout.by().get(b)).number(ranks[b]);
        inside &=
            layout.bands().get(band).low() <= value && value <= layout.bands().get(band).high();
      }
      if (inside) {
        return new int[] {band};
      }
    }
    return layout.bands().isEmpty() ? ranks : null;
  }

  /** The number of groups that hold a point. */
  public int groups() {
    return groups.size();
  }

  /**
   * The limits of a check, group by group.
   *
   * @param lowIsBad whether the smallest statistic is the worst, and not the largest
   */
  public List<Limit> of(int check, boolean lowIsBad) {
    return IntStream.range(0, groups.size())
        .mapToObj(group -> of(check, lowIsBad, group))
        .flatMap(List::stream)
        .toList();
  }

  private List<Limit> of(int check, boolean lowIsBad, int index) {
    Group group = groups.get(index);
    IntPredicate isValid = point -> map.code(check, point) == VerdictMap.VALID;
    int[] good = IntStream.of(group.members()).filter(isValid).toArray();
    int[] others = IntStream.of(group.members()).filter(isValid.negate()).toArray();
    PointTree valid = new PointTree(reach, good);
    int[] origin = new int[top.length];
    List<Box> candidates =
        MaximalBoxes.of(top, new PointTree(reach, others), valid).stream()
            .map(corner -> new Box(origin, corner, valid.count(origin, corner, false)))
            .sorted(
                Comparator.<Box>comparingInt(box -> -box.points())
                    .thenComparing(Box::max, Arrays::compare))
            .toList();
    List<Limit> limits = new ArrayList<>();
    while (limits.size() < (layout.same() ? 1 : layout.rows())) {
      Box best = null;
      int bestGain = 0;
      for (int i = 0; i < candidates.size() && candidates.get(i).points() > bestGain; i++) {
        int gain = valid.count(origin, candidates.get(i).max(), true);
        if (gain > bestGain) {
          best = candidates.get(i);
          bestGain = gain;
        }
      }
      if (best == null) {
        break;
      }
      valid.cover(best);
      limits.add(limit(check, lowIsBad, index, best.max(), within(good, best.max()), others));
    }
    return limits.isEmpty() ? List.of(none(check, index, others)) : limits;
  }

  /** The row of a group that has no limit. */
  private Limit none(int check, int index, int[] others) {
    return new Limit(
        index,
        new Box(groups.get(index).min(), groups.get(index).max(), 0),
        Double.NaN,
        List.of(stop(check, nearest(others))),
        true,
        IntStream.of(others).anyMatch(point -> map.isJudged(check, point))
            || IntStream.of(others).noneMatch(point -> map.code(check, point) == VerdictMap.NONE),
        null);
  }

  /** The limits of a check that {@code verify} has left, group by group. */
  public List<Limit> of(int check, boolean lowIsBad, List<Proof.Tested> tested) {
    List<Limit> all = new ArrayList<>();
    for (int index = 0; index < groups.size(); index++) {
      Group group = groups.get(index);
      IntPredicate isValid = point -> map.code(check, point) == VerdictMap.VALID;
      int[] others = IntStream.of(group.members()).filter(isValid.negate()).toArray();
      List<Limit> limits = new ArrayList<>();
      int undecided = 0;
      for (Proof.Tested each : tested) {
        Box box = each.box();
        if (layout.by().stream().allMatch(axis -> box.min()[axis] == group.min()[axis])) {
          int[] inside =
              IntStream.of(group.members()).filter(isValid).filter(p -> isIn(box, p)).toArray();
          undecided += each.proof().undecided();
          if (box.points() > 0 && inside.length > 0) {
            limits.add(verified(check, lowIsBad, index, inside, others, each.proof()));
          }
        }
      }
      if (limits.isEmpty()) {
        Limit none = none(check, index, others);
        limits.add(none.with(new Proof(0, Double.NaN, undecided), none.stops()));
      }
      all.addAll(limits.subList(0, Math.min(limits.size(), layout.rows())));
    }
    return all;
  }

  private boolean isIn(Box box, int point) {
    return IntStream.range(0, scales.size())
        .allMatch(a -> box.min()[a] <= map.rank(a, point) && map.rank(a, point) <= box.max()[a]);
  }

  /** An end that {@code verify} moved may have valid points beyond it, and is no edge then. */
  private Limit verified(
      int check, boolean lowIsBad, int group, int[] inside, int[] others, Proof proof) {
    int[] corner = new int[top.length];
    Arrays.setAll(
        corner, p -> IntStream.of(inside).map(point -> reach[p][point]).max().orElseThrow());
    Limit limit = limit(check, lowIsBad, group, corner, inside, others);
    List<Limit.Stop> stops = new ArrayList<>();
    for (int place : places) {
      int[] beyond = corner.clone();
      beyond[place] = top[place];
      int[] further =
          IntStream.of(within(groups.get(group).members(), beyond))
              .filter(point -> reach[place][point] > corner[place])
              .toArray();
      beyond[place] = IntStream.of(further).map(point -> reach[place][point]).min().orElse(0);
      Limit.Stop next = stop(check, within(further, beyond));
      stops.add(further.length > 0 && next.equals(Limit.Stop.EDGE) ? Limit.Stop.SHRUNK : next);
    }
    return limit.with(proof, stops);
  }

  /** A limit ends at its outermost points, so that it claims no value that its group lacks. */
  private Limit limit(
      int check, boolean lowIsBad, int group, int[] corner, int[] inside, int[] others) {
    int[] min = groups.get(group).min().clone();
    int[] max = groups.get(group).max().clone();
    double combinations = 1;
    boolean hasAllOfGroup = true;
    for (int axis = 0; axis < min.length; axis++) {
      int[] ranks = distinctRanks(axis, inside);
      combinations *= ranks.length;
      if (layout.by().contains(axis)) {
        hasAllOfGroup &= ranks[0] == min[axis] && ranks[ranks.length - 1] == max[axis];
      } else {
        min[axis] = ranks[0];
        max[axis] = ranks[ranks.length - 1];
      }
    }
    List<Limit.Stop> stops = new ArrayList<>();
    for (int place : places) {
      int[] beyond = corner.clone();
      beyond[place]++;
      stops.add(stop(check, within(others, beyond)));
    }
    double worst =
        IntStream.of(inside)
            .mapToDouble(point -> map.statistic(check, point))
            .filter(x -> !Double.isNaN(x))
            .reduce(lowIsBad ? Math::min : Math::max)
            .orElse(Double.NaN);
    return new Limit(
        group,
        new Box(min, max, inside.length),
        worst,
        stops,
        hasAllOfGroup && combinations <= inside.length,
        true,
        null);
  }

  /** The ranks that some points have on an axis, ascending. */
  private int[] distinctRanks(int axis, int[] points) {
    BitSet ranks = new BitSet();
    IntStream.of(points).forEach(point -> ranks.set(map.rank(axis, point)));
    return ranks.stream().toArray();
  }

  private int[] within(int[] points, int[] corner) {
    return IntStream.of(points)
        .filter(
            point -> {
              for (int a = 0; a < corner.length; a++) {
                if (reach[a][point] > corner[a]) {
                  return false;
                }
              }
              return true;
            })
        .toArray();
  }

  /** Those that lie nearest to where limits start. */
  private int[] nearest(int[] points) {
    IntUnaryOperator distance = point -> Stream.of(reach).mapToInt(axis -> axis[point]).sum();
    int least = IntStream.of(points).map(distance).min().orElse(0);
    return IntStream.of(points).filter(point -> distance.applyAsInt(point) == least).toArray();
  }

  private Limit.Stop stop(int check, int[] blockers) {
    for (byte cause : CAUSES) {
      for (int point : blockers) {
        if (map.code(check, point) == cause) {
          return new Limit.Stop(cause, point);
        }
      }
    }
    return Limit.Stop.EDGE;
  }
}
