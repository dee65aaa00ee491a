package org.qsweep.internal.theory.events;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/** A station during a run: its instances, its dispatcher, and its sums over time. */
public final class StationState {
  /**
   * The sums since the start of the run.
   *
   * @param taskTime the integral of the number of tasks
   * @param busyTime the integral of the number of busy servers
   * @param admitted the tasks that were not turned away
   */
  public record Totals(double taskTime, double busyTime, double admitted) {
    public Totals plus(Totals other) {
      return new Totals(
          taskTime + other.taskTime, busyTime + other.busyTime, admitted + other.admitted);
    }

    /** The sums since an earlier reading. */
    public Totals since(Totals earlier) {
      return new Totals(
          taskTime - earlier.taskTime, busyTime - earlier.busyTime, admitted - earlier.admitted);
    }
  }

  final Station description;
  final EventList events;
  final int firstSlot;
  final Dispatcher dispatcher;
  final Instance[] instances;

  @Nullable Bottleneck bottleneck;

  private int tasks;
  private int busy;
  private long admitted;

  // The integrals, less what the present counts would add to them from the last reset until now.
  private double taskTime;
  private double busyTime;

  StationState(Station description, EventList events, int firstSlot, UniformRandomProvider random) {
    this.description = description;
    this.events = events;
    this.firstSlot = firstSlot;
    dispatcher = description.dispatch().newDispatcher(description, random);
    instances = new Instance[description.instances()];
    Arrays.setAll(instances, i -> description.discipline().newInstance(this, i));
  }

  /** The tasks at all instances now. */
  public int tasks() {
    return tasks;
  }

  /** Those beyond the servers of their instance. */
  public int backlog() {
    return tasks - busy;
  }

  public Totals totals() {
    return new Totals(
        taskTime + tasks * events.now, busyTime + busy * events.now, (double) admitted);
  }

  /** Notes that an instance has gained or lost a task, and perhaps a busy server. */
  void changed(int instance, int change, int busyChange) {
    taskTime -= change * events.now;
    busyTime -= busyChange * events.now;
    tasks += change;
    busy += busyChange;
    if (change > 0) {
      admitted++;
    }
    if (instances.length > 1) {
      dispatcher.changed(instance, change);
    }
  }

  /** Counts time from now, just before the clock is reset. */
  void resetClock() {
    taskTime += tasks * events.now;
    busyTime += busy * events.now;
    for (Instance instance : instances) {
      instance.resetClock();
    }
  }
}
