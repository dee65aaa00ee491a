package org.qsweep.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qsweep.input.Value;
import org.qsweep.internal.engine.sweep.Point;
import org.qsweep.internal.engine.sweep.Spec;
import org.qsweep.internal.engine.sweep.Sweep;
import org.qsweep.internal.engine.work.PointOutcome;
import org.qsweep.internal.engine.work.Runner;
import org.qsweep.internal.engine.work.Scheduler;
import org.qsweep.internal.engine.work.Segment;
import org.qsweep.internal.engine.work.Task;

/**
 * Many runs of one point at the price of few. Each is a random choice of replications from one
 * pool, which is so much larger than a run that its own error hardly counts.
 */
final class Copies {
  private static final int RUNS_IN_POOL = 100;

  private Copies() {}

  static Sweep read(String spec) {
    return Sweep.checked(Spec.of(Value.parse(spec, "spec")));
  }

  /** Of a spec with one point and one method, a simulator. */
  static Stream<PointOutcome> of(String spec, int copies) {
    Sweep sweep = read(spec);
    int[] ranks = sweep.grid().ranks(0);
    Point point = sweep.points().at(ranks);
    int replications = sweep.settings().replications();
    List<Segment> pool = new ArrayList<>();
    new Runner(sweep, pool::add)
        .run(
            IntStream.range(0, Math.max(16, replications) * RUNS_IN_POOL)
                .mapToObj(r -> new Task(ranks, 0, r, r + 1, 0, ""))
                .toList());
    Scheduler scheduler = new Scheduler(sweep);
    Random random = new Random(1);
    return Stream.generate(
            () -> {
              Collections.shuffle(pool, random);
              List<Segment> run =
                  IntStream.range(0, replications).mapToObj(r -> numbered(pool.get(r), r)).toList();
              return scheduler.outcome(point, run, replications);
            })
        .limit(copies);
  }

  private static Segment numbered(Segment one, int number) {
    return new Segment(
        one.pointId(),
        one.method(),
        number,
        number + 1,
        one.contents(),
        one.failure(),
        one.payload());
  }
}
