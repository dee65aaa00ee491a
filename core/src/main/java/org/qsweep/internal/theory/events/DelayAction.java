package org.qsweep.internal.theory.events;

/** Lets time pass. */
final class DelayAction extends Action {
  private final Frames frames;
  private final Draws time;

  DelayAction(Frames frames, Draws time) {
    this.frames = frames;
    this.time = time;
  }

  @Override
  Outcome start(Frame parent) {
    frames.events.setTimer(frames.open(this, parent), time.next());
    return Outcome.PENDING;
  }

  @Override
  Outcome timerRang(Frame frame) {
    return Outcome.SUCCEEDED;
  }
}
