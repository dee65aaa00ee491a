package org.qsweep.internal.theory.events;

/** What has become of an action so far. */
enum Outcome {
  PENDING,
  SUCCEEDED,
  FAILED;

  /** That of so many copies or branches, of which some are needed. */
  static Outcome ofQuorum(Frame frame, int all, int need) {
    return frame.succeeded >= need ? SUCCEEDED : frame.lost > all - need ? FAILED : PENDING;
  }

  /** Counts this outcome of a copy or a branch. */
  void countIn(Frame frame) {
    if (this == SUCCEEDED) {
      frame.succeeded++;
    } else if (this == FAILED) {
      frame.lost++;
    }
  }
}
