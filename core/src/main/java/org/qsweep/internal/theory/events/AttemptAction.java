package org.qsweep.internal.theory.events;

import org.jspecify.annotations.Nullable;

/** One attempt at a step, which may time out, and may remove what is left of it when it ends. */
final class AttemptAction extends Action {
  private final Frames frames;
  private final Action body;
  private final @Nullable Draws timeout;
  private final boolean cancels;

  AttemptAction(Frames frames, Action body, @Nullable Draws timeout, boolean cancels) {
    this.frames = frames;
    this.body = body;
    this.timeout = timeout;
    this.cancels = cancels;
  }

  @Override
  Outcome start(Frame parent) {
    Frame frame = frames.open(this, parent);
    Outcome outcome = body.start(frame);
    if (outcome != Outcome.PENDING) {
      return frames.conclude(frame, childEnded(frame, outcome));
    }
    if (timeout != null) {
      frames.events.setTimer(frame, timeout.next());
    }
    return outcome;
  }

  @Override
  Outcome childEnded(Frame frame, Outcome outcome) {
    if (cancels) {
      frames.cancelChildren(frame);
    }
    return outcome;
  }

  @Override
  Outcome timerRang(Frame frame) {
    return childEnded(frame, Outcome.FAILED);
  }
}
