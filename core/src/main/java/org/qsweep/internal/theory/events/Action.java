package org.qsweep.internal.theory.events;

/**
 * One feature of a step during a run. Features compose by wrapping: a visit with a timeout and
 * retries is a {@link RetryAction} around an {@link AttemptAction} around a {@link VisitAction}.
 *
 * <p>An action is shared by all requests, and keeps the state of each in a {@link Frame}. It never
 * calls its parent. It returns its outcome instead, so that a step which ends at once, such as a
 * task that is turned away, cannot disturb a parent that is still starting others.
 */
abstract class Action {
  /** Begins below a parent. Only if the outcome is pending will the parent hear of it later. */
  abstract Outcome start(Frame parent);

  /** A child that was pending has succeeded or failed. */
  Outcome childEnded(Frame frame, Outcome outcome) {
    return outcome;
  }

  /** The frame's timer has rung, or its task has had its service. */
  Outcome timerRang(Frame frame) {
    throw new IllegalStateException("this action sets no timer");
  }

  /** The frame is being removed before its end. Its timer and its children are gone already. */
  void cancelled(Frame frame) {}
}
