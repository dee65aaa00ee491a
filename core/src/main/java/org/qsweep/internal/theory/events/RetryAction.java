package org.qsweep.internal.theory.events;

import static java.util.Objects.requireNonNull;

import java.util.stream.DoubleStream;

/** Attempts a step again after a failure and a backoff, until its retries are used up. */
final class RetryAction extends Action {
  private final Frames frames;
  private final Action attempt;
  private final Draws backoff;
  private final boolean ofRequest;

  /** What the backoff is multiplied by, for each retry. */
  private final double[] factors;

  /** The last argument says whether these are a whole request's retries, which it counts. */
  RetryAction(Frames frames, Action attempt, Step step, Draws backoff, boolean ofRequest) {
    this.frames = frames;
    this.attempt = attempt;
    this.backoff = backoff;
    this.ofRequest = ofRequest;
    factors =
        DoubleStream.iterate(1, x -> x * step.backoffFactor()).limit(step.retries()).toArray();
  }

  @Override
  Outcome start(Frame parent) {
    Frame frame = frames.open(this, parent);
    return frames.conclude(frame, childEnded(frame, attempt.start(frame)));
  }

  @Override
  Outcome childEnded(Frame frame, Outcome outcome) {
    if (outcome != Outcome.FAILED || frame.begun == factors.length) {
      return outcome;
    }
    frames.events.setTimer(frame, backoff.next() * factors[frame.begun++]);
    return Outcome.PENDING;
  }

  @Override
  Outcome timerRang(Frame frame) {
    frames.events.stopTimer(frame);
    if (ofRequest) {
      requireNonNull(frame.parent).begun++;
    }
    return childEnded(frame, attempt.start(frame));
  }
}
