package org.qsweep.internal.theory.events;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qsweep.distribution.Distribution;
import org.qsweep.model.Streams;

/** Turns the steps of one class into actions. A feature that a step does not use costs nothing. */
final class StepCompiler {
  // The streams of a step. Its children's families are numbered after them.
  private static final int TIME = 0;
  private static final int HEDGE = 1;
  private static final int TIMEOUT = 2;
  private static final int BACKOFF = 3;
  private static final int CHANCE = 4;
  private static final int FIRST_CHILD = 16;

  private final Frames frames;
  private final StationState[] stations;
  private final int priority;

  StepCompiler(Frames frames, StationState[] stations, int priority) {
    this.frames = frames;
    this.stations = stations;
    this.priority = priority;
  }

  /** The action of a step, which may be that of a whole request. */
  Action compile(Step step, Streams streams, boolean ofRequest) {
    Action action = body(step, streams);
    boolean cancels = step.cancel() == Step.Cancel.AT_END;
    if (step.timeout() != null || cancels) {
      action = new AttemptAction(frames, action, draws(step.timeout(), streams, TIMEOUT), cancels);
    }
    if (step.retries() > 0) {
      Draws backoff = new Draws(step.backoff(), streams.stream(BACKOFF));
      action = new RetryAction(frames, action, step, backoff, ofRequest);
    }
    return step.probability() < 1
        ? new ChanceAction(action, step.probability(), streams.stream(CHANCE))
        : action;
  }

  private Action body(Step step, Streams streams) {
    List<Step> children = step.children();
    Action[] inner = new Action[children.size()];
    Arrays.setAll(
        inner, i -> compile(children.get(i), streams.child(FIRST_CHILD + (long) i), false));
    if (step.body() instanceof Step.Visit visit) {
      VisitAction task =
          new VisitAction(
              frames,
              stations[visit.station()],
              new Draws(visit.service(), streams.stream(TIME)),
              priority,
              inner.length == 0 ? null : inner[0]);
      return visit.copies() == 1
          ? task
          : new CopiesAction(frames, task, step, draws(visit.hedge(), streams, HEDGE));
    } else if (step.body() instanceof Step.Delay delay) {
      return new DelayAction(frames, new Draws(delay.time(), streams.stream(TIME)));
    } else if (step.body() instanceof Step.Parallel parallel) {
      return new ParallelAction(frames, inner, parallel.need());
    }
    return inner.length == 1 ? inner[0] : new SequenceAction(frames, inner);
  }

  private static @Nullable Draws draws(@Nullable Distribution time, Streams streams, int stream) {
    return time == null ? null : new Draws(time, streams.stream(stream));
  }
}
