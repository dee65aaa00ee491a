package org.qsweep.internal.theory.events;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The trees of all requests under way, and the pool from which their frames come. */
final class Frames {
  /** The most frames in use at once. It bounds a run's memory, at about 150 MB. */
  static final int MOST = 1 << 20;

  final EventList events;
  private final List<Frame> all = new ArrayList<>();
  private @Nullable Frame spare;
  private int inUse;

  Frames(EventList events) {
    this.events = events;
  }

  int inUse() {
    return inUse;
  }

  /** A frame for an action that begins. */
  Frame open(Action action, @Nullable Frame parent) {
    Frame frame = spare != null ? spare : create();
    spare = frame.nextSibling;
    inUse++;
    frame.action = action;
    frame.parent = parent;
    frame.ended = false;
    frame.begun = 0;
    frame.previousSibling = null;
    if (parent != null) {
      Frame sibling = parent.firstChild;
      frame.nextSibling = sibling;
      if (sibling != null) {
        sibling.previousSibling = frame;
      }
      parent.firstChild = frame;
    }
    return frame;
  }

  private Frame create() {
    if (all.size() == MOST) {
      throw new EventSimulation.FullException();
    }
    Frame frame = new Frame();
    all.add(frame);
    return frame;
  }

  /** Ends a frame unless the outcome is pending, and gives the outcome back. */
  Outcome conclude(Frame frame, Outcome outcome) {
    if (outcome != Outcome.PENDING) {
      end(frame);
    }
    return outcome;
  }

  /** Concludes a frame after an event, and passes the outcome up for as long as it decides more. */
  void propagate(Frame from, Outcome first) {
    Frame frame = from;
    Outcome outcome = first;
    while (outcome != Outcome.PENDING) {
      Frame parent = frame.parent;
      if (parent == null || parent.ended) {
        end(frame);
        return;
      }
      end(frame);
      outcome = parent.action.childEnded(parent, outcome);
      frame = parent;
    }
  }

  private void end(Frame frame) {
    frame.ended = true;
    events.stopTimer(frame);
    for (Frame at = frame; at != null && at.ended && at.firstChild == null; at = at.parent) {
      recycle(at);
    }
  }

  /** Removes all that is under way below a frame. */
  void cancelChildren(Frame frame) {
    while (frame.firstChild != null) {
      cancel(frame.firstChild);
    }
  }

  /** Removes a frame and all below it. Its parent is not told. */
  void cancel(Frame frame) {
    cancelChildren(frame);
    if (!frame.ended) {
      events.stopTimer(frame);
      frame.action.cancelled(frame);
    }
    recycle(frame);
  }

  private void recycle(Frame frame) {
    Frame parent = frame.parent;
    if (parent != null) {
      Frame next = frame.nextSibling;
      Frame previous = frame.previousSibling;
      if (previous == null) {
        parent.firstChild = next;
      } else {
        previous.nextSibling = next;
      }
      if (next != null) {
        next.previousSibling = previous;
      }
    }
    frame.nextSibling = spare;
    spare = frame;
    inUse--;
  }

  /** Counts time from a new origin. */
  void shift(double origin) {
    for (int i = 0; i < all.size(); i++) {
      all.get(i).since -= origin;
    }
  }
}
