package org.qsweep.internal.theory.events;

/**
 * Processor sharing. All tasks advance at one speed, so each ends when the service that a task has
 * attained reaches a level that is known at its arrival.
 */
final class SharingInstance extends Instance {
  /** The service that a task would have had by {@link #updated}, had it been here all along. */
  private double attained;

  private double updated;

  /** The time that a unit of service now takes. */
  private double slowdown = 1;

  SharingInstance(StationState station, int index) {
    super(station, index);
  }

  @Override
  void add(Frame task) {
    catchUp();
    serve(task, attained + task.work);
    share();
  }

  @Override
  void remove(Frame task) {
    catchUp();
    serving.remove(task);
    share();
  }

  private void catchUp() {
    attained += (events.now - updated) / slowdown;
    updated = events.now;
  }

  private void share() {
    slowdown = Math.max(1, (double) tasks / servers);
    events.schedule(
        slot, serving.task(0), events.now + Math.max(0, serving.key(0) - attained) * slowdown);
  }

  @Override
  void resetClock() {
    catchUp();
    serving.shift(attained);
    attained = 0;
    updated = 0;
  }
}
