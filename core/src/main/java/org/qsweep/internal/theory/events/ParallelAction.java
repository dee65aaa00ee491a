package org.qsweep.internal.theory.events;

/** Starts all branches, and ends once enough have succeeded or too many have failed. */
final class ParallelAction extends Action {
  private final Frames frames;
  private final Action[] branches;
  private final int need;

  ParallelAction(Frames frames, Action[] branches, int need) {
    this.frames = frames;
    this.branches = branches;
    this.need = need;
  }

  @Override
  Outcome start(Frame parent) {
    Frame frame = frames.open(this, parent);
    frame.succeeded = 0;
    frame.lost = 0;
    for (Action branch : branches) {
      branch.start(frame).countIn(frame);
    }
    return frames.conclude(frame, Outcome.ofQuorum(frame, branches.length, need));
  }

  @Override
  Outcome childEnded(Frame frame, Outcome outcome) {
    outcome.countIn(frame);
    return Outcome.ofQuorum(frame, branches.length, need);
  }
}
