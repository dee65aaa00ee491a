package org.qsweep.internal.theory.events;

import org.jspecify.annotations.Nullable;
import org.qsweep.distribution.Distribution;
import org.qsweep.internal.theory.schedule.Schedule;

/**
 * Requests that come from one source and take the same steps.
 *
 * @param users 0 for an open class, whose requests come whether or not earlier ones have ended
 * @param pause the time between the arrivals of an open class, or a user's think time
 * @param schedule of an open class whose rate changes; its pause is then that of the mean rate
 */
public record RequestClass(
    String name, int users, Distribution pause, Step step, @Nullable Schedule schedule) {
  /** A class without a schedule. */
  public RequestClass(String name, int users, Distribution pause, Step step) {
    this(name, users, pause, step, null);
  }

  public boolean isOpen() {
    return users == 0;
  }

  /** The arrival rate of an open class; 0 for a closed one. */
  public double arrivalRate() {
    return isOpen() ? 1 / pause.mean() : 0;
  }

  /** The fault of a run whose clock has stopped because of this class. */
  public IllegalStateException standstill() {
    return new IllegalStateException(
        "time stands still: the users of "
            + label()
            + " are turned away and ask again at once; give the class a think time");
  }

  /** How messages name it. */
  public String label() {
    return "class '" + name + "'";
  }
}
