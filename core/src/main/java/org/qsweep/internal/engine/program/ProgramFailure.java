package org.qsweep.internal.engine.program;

/** A run of a program gave no result. That fails the point, and the sweep goes on. */
public final class ProgramFailure extends Exception {
  ProgramFailure(String message) {
    super(message, null, false, false);
  }
}
