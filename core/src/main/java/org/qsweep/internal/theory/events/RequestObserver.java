package org.qsweep.internal.theory.events;

/** Hears of each request of a run. Classes are given by their index. */
public interface RequestObserver {
  /** A request starts. What this returns, such as a batch's number, comes back at its end. */
  int started(int requestClass);

  /** A request has succeeded, or has failed after all its attempts. */
  void ended(int requestClass, int mark, boolean succeeded, double response, int attempts);
}
