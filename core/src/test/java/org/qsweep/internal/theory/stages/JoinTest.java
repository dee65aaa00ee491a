package org.qsweep.internal.theory.stages;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class JoinTest {
  /** Small whole times give many ties, and sums without rounding. */
  @Property(tries = 150, seed = "5")
  void aJobLeavesWithTheTaskThatSortingFinds(@ForAll long seed, @ForAll boolean vector) {
    Random random = new Random(seed);
    StageLoops kernel = vector ? StageLoops.fastest() : StageLoops.scalar();
    int tasks = 1 + random.nextInt(random.nextBoolean() ? 6 : 200);
    int need = 1 + random.nextInt(tasks);
    int length = 2 * kernel.exponentials().lanes();
    Join join = new Join(kernel, tasks, need, length);
    for (int block = 0; block < 2; block++) {
      double[][] ends = new double[length][];
      Arrays.setAll(ends, job -> random.ints(tasks, 0, 50).asDoubleStream().toArray());
      join.open(length);
      for (int task = 0; task < tasks; task++) {
        int taken = task;
        join.take(Stream.of(ends).mapToDouble(job -> job[taken]).toArray());
      }
      join.close();
      for (int job = 0; job < length; job++) {
        double[] sorted = DoubleStream.of(ends[job]).sorted().toArray();
        double leave = sorted[need - 1];
        double[] waits = {join.firstWaits()[job], join.waits()[job]};
        assertThat(join.leave()[job]).isEqualTo(leave);
        assertThat(join.last()[job]).isEqualTo(sorted[tasks - 1]);
        assertThat(waits)
            .containsExactly(
                leave - sorted[0],
                DoubleStream.of(sorted).map(end -> Math.max(0, leave - end)).sum());
      }
    }
  }
}
