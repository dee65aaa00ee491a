package org.qsweep.internal.engine.domain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Limits against a search of every box, on random verdict maps. */
class LimitsTest {
  private static final byte[] OTHERS = {
    VerdictMap.NONE,
    VerdictMap.INVALID,
    VerdictMap.UNDECIDED,
    VerdictMap.FAILED,
    VerdictMap.UNSTABLE
  };

  private static List<int[]> all(int[] min, int[] max) {
    List<int[]> all = new ArrayList<>(List.<int[]>of(min.clone()));
    for (int a = 0; a < min.length; a++) {
      for (int[] each : List.copyOf(all)) {
        for (int rank = min[a] + 1; rank <= max[a]; rank++) {
          all.add(each.clone());
          all.get(all.size() - 1)[a] = rank;
        }
      }
    }
    return all;
  }

  private static Set<Integer> inside(VerdictMap map, int[] min, int[] max) {
    return IntStream.range(0, map.size())
        .filter(
            p ->
                IntStream.range(0, min.length)
                    .allMatch(a -> min[a] <= map.rank(a, p) && map.rank(a, p) <= max[a]))
        .boxed()
        .collect(Collectors.toSet());
  }

  @Property(tries = 1500, seed = "12")
  void eachRowAddsAsMuchAsAnyBoxCouldAndCannotGrow(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int[] sizes = random.ints(1 + random.nextInt(4), 1, 6).toArray();
    List<List<Integer>> roles = Stream.<List<Integer>>generate(ArrayList::new).limit(4).toList();
    List<AxisValues> scales = new ArrayList<>();
    for (int a = 0; a < sizes.length; a++) {
      roles.get(new int[] {0, 1, 1, 1, 2, 3}[random.nextInt(6)]).add(a);
      AxisValues scale = new AxisValues("a" + a, true);
      IntStream.range(0, sizes[a]).forEach(scale::add);
      scale.sort();
      scales.add(scale);
    }
    List<LimitLayout.Band> bands =
        roles.get(0).isEmpty() || random.nextBoolean()
            ? List.of()
            : List.of(new LimitLayout.Band(0, 1), new LimitLayout.Band(3, 9));
    LimitLayout layout =
        new LimitLayout(
            roles.get(0),
            bands,
            roles.get(1),
            roles.get(2),
            !roles.get(1).isEmpty() && random.nextInt(4) == 0,
            1 + random.nextInt(5));
    int[] origin = new int[sizes.length];
    int[] top = IntStream.of(sizes).map(size -> size - 1).toArray();
    double holes = random.nextBoolean() ? 0 : 0.3;
    double noise = random.nextDouble(0.2);
    VerdictMap map = new VerdictMap(sizes, 1);
    for (int[] ranks : all(origin, top)) {
      if (random.nextDouble() >= holes) {
        map.add(
            ranks,
            new byte[] {
              random.nextDouble() < noise ? OTHERS[random.nextInt(OTHERS.length)] : VerdictMap.VALID
            },
            0);
      }
    }
    IntStream.range(0, map.size()).forEach(p -> map.setStatistic(0, p, random.nextDouble()));
    boolean lowIsBad = random.nextBoolean();
    Set<Integer> seen = new HashSet<>();
    new Limits(map, scales, layout)
        .of(0, lowIsBad).stream()
            .collect(Collectors.groupingBy(Limit::group))
            .values()
            .forEach(rows -> seen.addAll(checkGroup(map, layout, top, rows, lowIsBad)));
    assertThat(seen)
        .isEqualTo(
            IntStream.range(0, map.size())
                .filter(
                    p ->
                        bands.isEmpty()
                            || bands.stream()
                                .anyMatch(
                                    band ->
                                        layout.by().stream()
                                            .allMatch(
                                                a ->
                                                    band.low() <= map.rank(a, p)
                                                        && map.rank(a, p) <= band.high())))
                .boxed()
                .collect(Collectors.toSet()));
  }

  /** Returns the points of the group. */
  private static Set<Integer> checkGroup(
      VerdictMap map, LimitLayout layout, int[] top, List<Limit> rows, boolean lowIsBad) {
    int[] low = new int[top.length];
    int[] high = top.clone();
    for (int axis : layout.by()) {
      low[axis] = rows.get(0).box().min()[axis];
      high[axis] = rows.get(0).box().max()[axis];
    }
    List<Set<Integer>> possible = new ArrayList<>();
    for (int[] ends : all(low, high)) {
      int[] min = low.clone();
      int[] max = high.clone();
      int shared = layout.upTo().stream().mapToInt(a -> ends[a]).max().orElse(0);
      layout.upTo().forEach(a -> max[a] = layout.same() ? shared : ends[a]);
      layout.from().forEach(a -> min[a] = ends[a]);
      possible.add(inside(map, min, max));
    }
    possible.removeIf(points -> points.stream().anyMatch(p -> map.code(0, p) != VerdictMap.VALID));
    Set<Integer> covered = new HashSet<>();
    Supplier<Long> bestGain =
        () ->
            possible.stream()
                .mapToLong(points -> points.stream().filter(p -> !covered.contains(p)).count())
                .max()
                .orElse(0);
    for (Limit row : rows) {
      Set<Integer> points =
          row.box().points() == 0 ? Set.of() : inside(map, row.box().min(), row.box().max());
      assertThat(points.stream().filter(p -> !covered.contains(p)).count())
          .isEqualTo(bestGain.get());
      assertThat(points).hasSize(row.box().points());
      if (!points.isEmpty()) {
        assertThat(possible)
            .contains(points)
            .noneMatch(other -> other.size() > points.size() && other.containsAll(points));
        assertThat(row.worst())
            .isEqualTo(
                points.stream()
                    .mapToDouble(p -> map.statistic(0, p))
                    .reduce(lowIsBad ? Math::min : Math::max)
                    .orElseThrow());
        for (int a = 0; a < top.length; a++) {
          int axis = a;
          if (!layout.by().contains(axis)) {
            assertThat(points.stream().map(p -> map.rank(axis, p)))
                .contains(row.box().min()[axis], row.box().max()[axis]);
          }
        }
      }
      covered.addAll(points);
    }
    int most = layout.same() ? 1 : layout.rows();
    assertThat(rows).hasSizeLessThanOrEqualTo(most);
    assertThat(rows.size() == most || bestGain.get() == 0).isTrue();
    return inside(map, low, high);
  }
}
