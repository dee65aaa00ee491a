package org.qsweep.internal.engine.domain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.ObjDoubleConsumer;
import org.junit.jupiter.api.Test;

class AxisEffectsTest {
  /** With x and z in {−1, 0, 1}, the terms of x + 2z + 3xz have variances of 2/3, 8/3 and 12/3. */
  private static void grid(ObjDoubleConsumer<int[]> sink) {
    for (int x = -1; x <= 1; x++) {
      for (int z = -1; z <= 1; z++) {
        sink.accept(new int[] {x + 1, 0, z + 1}, 100 + x + 2 * z + 3 * x * z);
      }
    }
  }

  @Test
  void aFullGridGivesSobolsIndicesExactly() {
    AxisEffects effects = new AxisEffects(new int[] {3, 2, 3}, 1024);
    AxisEffects rest = new AxisEffects(new int[] {3, 2, 3}, 1024);
    grid((ranks, y) -> (ranks[0] == 0 ? effects : rest).add(ranks, y));
    AxisEffects.Cube cube = effects.plus(rest).cube();
    grid(cube::set);
    assertThat(effects.isFullGrid()).isTrue();
    assertThat(
            new double[] {
              effects.firstOrder(0, true, true),
              effects.firstOrder(2, true, true),
              cube.total(0),
              cube.total(1),
              cube.total(2)
            })
        .containsExactly(new double[] {2 / 22.0, 8 / 22.0, 14 / 22.0, 0, 20 / 22.0}, within(1e-12));
  }

  /** The standard error of each share is below 0.006 here, so 0.03 is five of them. */
  @Test
  void aSampleGivesTheKnownIndicesOfIshigamisFunction() {
    int size = 1 << 20;
    AxisEffects effects = new AxisEffects(new int[] {size, size, size}, 1024);
    SplittableRandom random = new SplittableRandom(1);
    for (int point = 0; point < 20_000; point++) {
      int[] ranks = random.ints(3, 0, size).toArray();
      double[] x = Arrays.stream(ranks).mapToDouble(r -> Math.PI * (2.0 * r / size - 1)).toArray();
      effects.add(
          ranks, Math.sin(x[0]) * (1 + 0.1 * Math.pow(x[2], 4)) + 7 * Math.pow(Math.sin(x[1]), 2));
    }
    assertThat(effects.isFullGrid()).isFalse();
    double[] known = {0.3139, 0.4424, 0};
    for (int axis = 0; axis < 3; axis++) {
      assertThat(effects.firstOrder(axis, true, true)).isCloseTo(known[axis], within(0.03));
    }
  }
}
