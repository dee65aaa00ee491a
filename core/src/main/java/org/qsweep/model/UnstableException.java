package org.qsweep.model;

import org.qsweep.internal.foundation.text.Numbers;

/** The system at a point has no steady state. The point gets the status {@code unstable}. */
public final class UnstableException extends RuntimeException {
  /** Says what is overloaded, such as {@code branch a}, and by how much. */
  public UnstableException(String part, double load) {
    super(
        part + " is overloaded: its load is " + Numbers.rounded(load, 6) + " and must be below 1",
        null,
        false,
        false);
  }

  /** Says how a run has shown that there is no steady state, where no load tells it beforehand. */
  public UnstableException(String evidence) {
    super(evidence, null, false, false);
  }

  /**
   * Throws unless a load is below 1. One that only rounding puts below 1, as in 0.3 / (3 × 0.1), is
   * not.
   */
  public static void check(String part, double load) {
    if (!(load < 1 - 1e-13)) {
      throw new UnstableException(part, load);
    }
  }
}
