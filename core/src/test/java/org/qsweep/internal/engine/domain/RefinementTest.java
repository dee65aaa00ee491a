package org.qsweep.internal.engine.domain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RefinementTest {
  private static final int ROUNDS = 4;
  private static final int STRIDE = 1 << ROUNDS;
  private static final int SIZE = 15 * STRIDE + 1;

  /** The points that all rounds evaluate, with a code for each. */
  private static VerdictMap refined(int[] sizes, List<Integer> axes, ToIntFunction<int[]> code) {
    VerdictMap map = new VerdictMap(sizes, 1);
    Consumer<int[]> evaluate = at -> map.add(at, new byte[] {(byte) code.applyAsInt(at)}, 0);
    for (int i = 0; i < sizes[0]; i += STRIDE) {
      for (int j = 0; j < sizes[1]; j += axes.contains(1) ? STRIDE : 1) {
        evaluate.accept(new int[] {i, j});
      }
    }
    Refinement refinement = new Refinement(ROUNDS, axes, List.of(0));
    for (int round = 1; round <= ROUNDS; round++) {
      refinement.next(map, round, any -> true, Long.MAX_VALUE, found -> {}).forEach(evaluate);
    }
    return map;
  }

  private static List<List<Integer>> points(VerdictMap map) {
    return IntStream.range(0, map.size())
        .mapToObj(point -> IntStream.of(map.ranks(point)).boxed().toList())
        .toList();
  }

  @Property(tries = 40, seed = "3")
  void findsEveryEdgeOfTheFullGridThatASmoothBoundaryCrosses(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double x = random.nextDouble(SIZE);
    double y = random.nextDouble(SIZE);
    double radius = random.nextDouble(2 * STRIDE, SIZE / 2.0);
    BiPredicate<Integer, Integer> inside = (i, j) -> Math.hypot(i - x, j - y) < radius;
    List<List<Integer>> points =
        points(
            refined(
                new int[] {SIZE, SIZE},
                List.of(0, 1),
                at -> inside.test(at[0], at[1]) ? VerdictMap.VALID : VerdictMap.INVALID));
    Set<List<Integer>> known = new HashSet<>(points);
    assertThat(points).hasSameSizeAs(known).hasSizeLessThan(SIZE * SIZE / 10);
    List<List<Integer>> missed = new ArrayList<>();
    for (int i = 1; i < SIZE; i++) {
      for (int j = 1; j < SIZE; j++) {
        for (List<Integer> before : List.of(List.of(i - 1, j), List.of(i, j - 1))) {
          if (inside.test(i, j) != inside.test(before.get(0), before.get(1))
              && !(known.contains(before) && known.contains(List.of(i, j)))) {
            missed.add(before);
          }
        }
      }
    }
    assertThat(missed).isEmpty();
  }

  @Test
  void alongOneAxisEachRoundAddsOnePointToEachLine() {
    VerdictMap map =
        refined(
            new int[] {SIZE, 3},
            List.of(0),
            at -> at[0] <= 37 + 50 * at[1] ? VerdictMap.VALID : VerdictMap.UNDECIDED);
    assertThat(points(map))
        .hasSize(3 * (16 + ROUNDS))
        .contains(List.of(37, 0), List.of(38, 0), List.of(137, 2), List.of(138, 2));
  }

  @Test
  void doesNotChaseTheEdgeOfPointsWithoutAVerdict() {
    VerdictMap map =
        refined(
            new int[] {SIZE, SIZE},
            List.of(0, 1),
            at -> at[0] < 100 ? VerdictMap.VALID : VerdictMap.NONE);
    assertThat(map.size()).isEqualTo(16 * 16);
  }
}
