package org.qsweep.internal.theory.events;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.qsweep.internal.foundation.events.Agenda;

/**
 * The clock, and what is due when. Each instance has a slot of its own for the next end of a
 * service. A frame borrows a later slot for a timer, so a service that ends just at a timeout or at
 * an arrival comes first.
 */
final class EventList {
  private final Agenda agenda;
  private @Nullable Frame[] owners = new Frame[0];

  /** A stack of the slots that no timer holds. */
  private int[] vacant = new int[0];

  private int vacancies;
  double now;

  EventList(int instances) {
    agenda = new Agenda(instances + 1);
    addSlots(instances);
  }

  /** Moves the clock to the next event, and gives the frame that is due. */
  Frame next() {
    int slot = agenda.first();
    // The agenda may swap times that differ in their last bits, but the clock must not run back.
    double time = agenda.time(slot);
    if (time > now) {
      now = time;
    }
    return requireNonNull(owners[slot]);
  }

  /**
   * Gives an instance's slot to the task that ends next, at a time that may be {@link
   * Agenda#NEVER}.
   */
  void schedule(int slot, Frame task, double time) {
    owners[slot] = task;
    agenda.set(slot, time);
  }

  /** Starts a frame's timer, or moves it. A timer that has rung must be moved or stopped. */
  void setTimer(Frame frame, double delay) {
    if (frame.timer == Frame.NO_TIMER) {
      if (vacancies == 0) {
        int known = agenda.slots();
        agenda.grow();
        addSlots(known);
      }
      frame.timer = vacant[--vacancies];
      owners[frame.timer] = frame;
    }
    agenda.set(frame.timer, now + delay);
  }

  void stopTimer(Frame frame) {
    if (frame.timer != Frame.NO_TIMER) {
      agenda.set(frame.timer, Agenda.NEVER);
      vacant[vacancies++] = frame.timer;
      frame.timer = Frame.NO_TIMER;
    }
  }

  /** Counts time from now. */
  void resetClock() {
    agenda.shift(now);
    now = 0;
  }

  private void addSlots(int from) {
    owners = Arrays.copyOf(owners, agenda.slots());
    vacant = new int[agenda.slots()];
    for (int slot = agenda.slots() - 1; slot >= from; slot--) {
      vacant[vacancies++] = slot;
    }
  }
}
