package org.qsweep.internal.theory.events;

import org.jspecify.annotations.Nullable;

/**
 * One task at a station: it waits, is served, makes its calls, and leaves. Its frame is the task.
 */
final class VisitAction extends Action {
  final StationState station;
  private final Frames frames;

  /** The station's instance, if it has no other. */
  private final @Nullable Instance only;

  private final Draws service;
  private final int priority;
  private final @Nullable Action calls;

  VisitAction(
      Frames frames, StationState station, Draws service, int priority, @Nullable Action calls) {
    this.frames = frames;
    this.station = station;
    only = station.instances.length == 1 ? station.instances[0] : null;
    this.service = service;
    this.priority = priority;
    this.calls = calls;
  }

  @Override
  Outcome start(Frame parent) {
    return send(parent, pick(), false);
  }

  /** The instance for a single task. */
  Instance pick() {
    return only != null ? only : station.instances[station.dispatcher.pick()];
  }

  boolean makesCalls() {
    return calls != null;
  }

  /** Sends a task to an instance. It fails at once if that is full. */
  Outcome send(Frame parent, Instance instance, boolean announcesStart) {
    if (instance.isFull()) {
      return Outcome.FAILED;
    }
    enter(frames.open(this, parent), instance, announcesStart);
    return Outcome.PENDING;
  }

  /** Makes a frame a task at an instance that has room. */
  void enter(Frame task, Instance instance, boolean announcesStart) {
    task.instance = instance;
    task.work = service.next();
    if (station.bottleneck != null) {
      station.bottleneck.serviceDrawn(frames.events.now, task.work, service);
    }
    task.priority = priority;
    task.calling = false;
    task.announcesStart = announcesStart;
    instance.join(task);
  }

  /** The task has had all its service. */
  @Override
  Outcome timerRang(Frame task) {
    if (calls == null) {
      return childEnded(task, Outcome.SUCCEEDED);
    }
    task.instance.hold(task);
    Outcome outcome = calls.start(task);
    return outcome == Outcome.PENDING ? outcome : childEnded(task, outcome);
  }

  @Override
  Outcome childEnded(Frame task, Outcome outcome) {
    task.instance.leave(task);
    return outcome;
  }

  @Override
  void cancelled(Frame task) {
    task.instance.leave(task);
  }
}
