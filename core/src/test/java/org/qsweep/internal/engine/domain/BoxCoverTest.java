package org.qsweep.internal.engine.domain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class BoxCoverTest {
  /** A grid with holes, as a points file makes, and valid points in a noisy blob. */
  private record Sample(int[] sizes, List<int[]> points, boolean[] valid) {
    static Sample of(long seed) {
      SplittableRandom random = new SplittableRandom(seed);
      int[] sizes = random.ints(random.nextInt(5), 1, 7).toArray();
      double holes = random.nextBoolean() ? 0 : 0.3;
      List<int[]> points = new ArrayList<>();
      for (int i = IntStream.of(sizes).reduce(1, (a, b) -> a * b) - 1; i >= 0; i--) {
        int[] ranks = new int[sizes.length];
        for (int a = 0, rest = i; a < sizes.length; rest /= sizes[a++]) {
          ranks[a] = rest % sizes[a];
        }
        if (random.nextDouble() >= holes) {
          points.add(ranks);
        }
      }
      double noise = random.nextDouble(0.5);
      int reach = random.nextInt(15);
      boolean[] valid = new boolean[points.size()];
      for (int p = 0; p < valid.length; p++) {
        valid[p] = (IntStream.of(points.get(p)).sum() < reach) != (random.nextDouble() < noise);
      }
      return new Sample(sizes, points, valid);
    }

    List<Box> domain(boolean tight) {
      VerdictMap map = new VerdictMap(sizes, 1);
      byte[] others = {VerdictMap.NONE, VerdictMap.INVALID, VerdictMap.UNDECIDED};
      for (int p = 0; p < valid.length; p++) {
        map.add(points.get(p), new byte[] {valid[p] ? VerdictMap.VALID : others[p % 3]}, 0);
      }
      return map.boxes(0, tight);
    }

    List<Integer> inside(int[] min, int[] max) {
      return IntStream.range(0, valid.length)
          .filter(
              p ->
                  IntStream.range(0, sizes.length)
                      .allMatch(a -> min[a] <= points.get(p)[a] && points.get(p)[a] <= max[a]))
          .boxed()
          .toList();
    }
  }

  /** Sakasegawa's wait is below 0.2 from 21 servers on up to a load of 0.7: 37% of the sample. */
  @Property(tries = 3, seed = "1")
  void aSampleGetsABoxOfAboutItsBestSize(@ForAll long seed) {
    int count = 8192;
    int[] sizes = {50, count, count, count, count, count};
    SplittableRandom random = new SplittableRandom(seed);
    List<int[]> points = new ArrayList<>();
    boolean[] valid = new boolean[count];
    for (int p = 0; p < count; p++) {
      int[] at = IntStream.of(sizes).map(random::nextInt).toArray();
      double servers = 1 + at[0];
      double load = 0.3 + 0.65 * at[1] / count;
      double scale = (0.5 + 1.75 * (at[2] + at[3]) / count) * (0.5 + 1.5 * at[4] / count);
      points.add(at);
      valid[p] =
          scale * Math.pow(load, Math.sqrt(2 * servers + 2) - 1) < 0.2 * servers * (1 - load);
    }
    assertThat(new Sample(sizes, points, valid).domain(true).get(0).points())
        .isGreaterThan(count / 4);
  }

  @Property(tries = 400, seed = "1")
  void boxesAreAllValidAndCover(@ForAll long seed, @ForAll boolean tight) {
    Sample sample = Sample.of(seed);
    List<Box> boxes = sample.domain(tight);
    Set<Integer> covered = new HashSet<>();
    for (Box box : boxes) {
      List<Integer> inside = sample.inside(box.min(), box.max());
      assertThat(inside).hasSize(box.points());
      assertThat(covered.addAll(inside)).isTrue();
    }
    assertThat(covered)
        .isEqualTo(
            IntStream.range(0, sample.valid().length)
                .filter(p -> sample.valid()[p])
                .boxed()
                .collect(Collectors.toSet()));
    assertThat(boxes).isSortedAccordingTo(Comparator.comparingInt(box -> -box.points()));
  }

  @Property(tries = 400, seed = "3")
  void aTightBoxEndsAtItsOutermostPoints(@ForAll long seed) {
    Sample sample = Sample.of(seed);
    for (Box box : sample.domain(true)) {
      List<int[]> inside =
          sample.inside(box.min(), box.max()).stream().map(sample.points()::get).toList();
      for (int a = 0; a < sample.sizes().length; a++) {
        int axis = a;
        assertThat(inside).extracting(point -> point[axis]).contains(box.min()[a], box.max()[a]);
      }
    }
  }

  @Property(tries = 400, seed = "2")
  void noBoxCanGrow(@ForAll long seed) {
    Sample sample = Sample.of(seed);
    for (Box box : sample.domain(false)) {
      for (int side = 0; side < 2 * sample.sizes().length; side++) {
        int[][] ends = {box.min().clone(), box.max().clone()};
        int moved = ends[side % 2][side / 2] += 2 * (side % 2) - 1;
        if (moved >= 0 && moved < sample.sizes()[side / 2]) {
          assertThat(sample.inside(ends[0], ends[1])).anyMatch(p -> !sample.valid()[p]);
        }
      }
    }
  }
}
