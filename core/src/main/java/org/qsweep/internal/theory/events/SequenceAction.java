package org.qsweep.internal.theory.events;

import org.jspecify.annotations.Nullable;

/**
 * Takes steps in order, until one fails. For a plain visit its own frame serves as the task, which
 * spares the commonest step a frame of its own.
 */
final class SequenceAction extends Action {
  private final Frames frames;
  private final Action[] steps;

  /** Those of the steps that are plain visits; null for the others. */
  private final @Nullable VisitAction[] visits;

  SequenceAction(Frames frames, Action[] steps) {
    this.frames = frames;
    this.steps = steps;
    visits = new VisitAction[steps.length];
    for (int i = 0; i < steps.length; i++) {
      visits[i] = steps[i] instanceof VisitAction visit && !visit.makesCalls() ? visit : null;
    }
  }

  @Override
  Outcome start(Frame parent) {
    Frame frame = frames.open(this, parent);
    return frames.conclude(frame, childEnded(frame, Outcome.SUCCEEDED));
  }

  @Override
  Outcome childEnded(Frame frame, Outcome outcome) {
    Outcome last = outcome;
    while (last == Outcome.SUCCEEDED && frame.begun < steps.length) {
      int step = frame.begun++;
      VisitAction visit = visits[step];
      if (visit != null) {
        Instance instance = visit.pick();
        if (instance.isFull()) {
          return Outcome.FAILED;
        }
        visit.enter(frame, instance, false);
        return Outcome.PENDING;
      }
      last = steps[step].start(frame);
    }
    return last;
  }

  @Override
  Outcome timerRang(Frame frame) {
    frame.instance.leave(frame);
    return childEnded(frame, Outcome.SUCCEEDED);
  }

  @Override
  void cancelled(Frame frame) {
    if (visits[frame.begun - 1] != null) {
      frame.instance.leave(frame);
    }
  }
}
