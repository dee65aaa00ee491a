package org.qsweep.internal.theory.events;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** A visit by several tasks to distinct instances, at once or hedged, of which some are needed. */
final class CopiesAction extends Action {
  private final Frames frames;
  private final VisitAction visit;
  private final int copies;
  private final int need;
  private final @Nullable Draws hedge;
  private final boolean cancelsAtStart;

  /** Whether its parent is its own step's attempt, whose timeout ends the hedging. */
  private final boolean timed;

  CopiesAction(Frames frames, VisitAction visit, Step step, @Nullable Draws hedge) {
    Step.Visit body = (Step.Visit) step.body();
    this.frames = frames;
    this.visit = visit;
    this.hedge = hedge;
    copies = body.copies();
    need = body.need();
    cancelsAtStart = step.cancel() == Step.Cancel.AT_START;
    timed = step.timeout() != null;
  }

  @Override
  Outcome start(Frame parent) {
    Frame frame = frames.open(this, parent);
    frame.succeeded = 0;
    frame.lost = 0;
    frame.served = 0;
    if (hedge != null && frame.used.length < copies) {
      frame.used = new int[copies];
    }
    return frames.conclude(frame, send(frame, hedge == null ? copies : need));
  }

  @Override
  Outcome timerRang(Frame frame) {
    if (timed && requireNonNull(frame.parent).ended) {
      // Nobody waits for the outcome any more. The copies under way go on below the ended frame.
      return Outcome.FAILED;
    }
    for (int i = 0; i < frame.begun; i++) {
      visit.station.dispatcher.exclude(frame.used[i]);
    }
    return send(frame, 1);
  }

  private Outcome send(Frame frame, int count) {
    Dispatcher dispatcher = visit.station.dispatcher;
    for (int i = 0; i < count; i++) {
      int index = dispatcher.pick();
      dispatcher.exclude(index);
      if (hedge != null) {
        frame.used[frame.begun] = index;
      }
      // A copy that is cancelled before it is sent has still had its turn at the dispatcher.
      if (frame.begun < copies) {
        frame.begun++;
        visit.send(frame, visit.station.instances[index], cancelsAtStart).countIn(frame);
      }
    }
    dispatcher.includeAll();
    if (hedge != null && frame.begun < copies) {
      frames.events.setTimer(frame, hedge.next());
    } else {
      frames.events.stopTimer(frame);
    }
    return Outcome.ofQuorum(frame, copies, need);
  }

  /** A copy has reached a server. Once enough have, those that wait or are unsent are dropped. */
  void copyStarted(Frame frame) {
    if (++frame.served < need) {
      return;
    }
    frame.lost += copies - frame.begun;
    frame.begun = copies;
    frames.events.stopTimer(frame);
    for (Frame copy = frame.firstChild; copy != null; ) {
      Frame next = copy.nextSibling;
      if (copy.announcesStart) {
        frames.cancel(copy);
        frame.lost++;
      }
      copy = next;
    }
  }

  @Override
  Outcome childEnded(Frame frame, Outcome outcome) {
    outcome.countIn(frame);
    if (outcome == Outcome.FAILED) {
      frame.served--; // Its calls failed, so another copy must start in its place.
    }
    return Outcome.ofQuorum(frame, copies, need);
  }
}
