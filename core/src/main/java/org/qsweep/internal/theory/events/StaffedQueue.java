package org.qsweep.internal.theory.events;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.qsweep.distribution.Distribution;
import org.qsweep.internal.theory.tails.TailAt;
import org.qsweep.model.Parameter;
import org.qsweep.model.Streams;

/**
 * A run of one FIFO queue whose Poisson arrivals and servers change, and whose jobs may run out of
 * patience.
 */
public final class StaffedQueue {
  /** Hears of each job. */
  public interface Observer {
    /** A job arrives. What this returns comes back at the end of its wait. */
    int arrived();

    /**
     * A job's wait is over.
     *
     * @param service its length, or NaN if the job leaves unserved
     */
    void waited(int mark, boolean queued, double wait, double service);
  }

  /**
   * Integrals over time of the jobs that wait, of all jobs, and of the scheduled servers that are
   * busy.
   */
  public record Totals(double queueTime, double jobTime, double busyTime) {}

  private final EventSimulation run;
  private final Observer observer;

  /**
   * Starts empty, with no servers. The rate is a typical one, which sets the digits of the clock.
   */
  public StaffedQueue(
      double rate,
      Distribution service,
      @Nullable Distribution patience,
      Streams streams,
      Observer observer) {
    this.observer = observer;
    Station station =
        new Station(
            "", 1, Parameter.INFINITE, Parameter.INFINITE, Discipline.FIFO, Dispatch.RANDOM, 1);
    RequestClass jobs =
        new RequestClass(
            "",
            0,
            Distribution.exponential(1 / rate),
            Step.of(new Step.Visit(0, service, 1, 1, null, null)));
    RequestObserver arrivals =
        new RequestObserver() {
          @Override
          public int started(int requestClass) {
            return observer.arrived();
          }

          @Override
          public void ended(
              int requestClass, int mark, boolean succeeded, double response, int attempts) {}
        };
    Streams own = streams.child(-1);
    run =
        new EventSimulation(
            new ServiceSystem(List.of(station), List.of(jobs), TailAt.NONE),
            streams,
            arrivals,
            state ->
                state.instances[0] =
                    new Shifts(
                        state,
                        patience == null ? null : new Draws(patience, own.stream(0)),
                        own.stream(1)));
  }

  /**
   * Runs for a time at this arrival rate and with so many servers, and gives the integrals over
   * that time.
   */
  public Totals runFor(double time, double rate, int servers) {
    Shifts shifts = (Shifts) run.stations[0].instances[0];
    shifts.staff(servers);
    run.setRate(0, rate);
    run.runFor(time);
    return shifts.takeTotals();
  }

  /** Whether no job waits or is in service. */
  public boolean isEmpty() {
    return run.station(0).tasks() == 0;
  }

  /**
   * The discipline. A waiting task's own timer is its patience, which ends its visit as a service
   * would.
   */
  private final class Shifts extends Instance {
    private final WaitingLine line = new WaitingLine();
    private final @Nullable Draws patience;
    private final UniformRandomProvider random;
    private int staff;

    /** The tasks in service, but for those in overtime. */
    private int busy;

    private int waiting;
    private double since;
    private double queueTime;
    private double jobTime;
    private double busyTime;

    Shifts(StationState station, @Nullable Draws patience, UniformRandomProvider random) {
      super(station, 0);
      this.patience = patience;
      this.random = random;
    }

    @Override
    void add(Frame task) {
      integrate();
      if (busy < staff) {
        begin(task, false);
        reschedule();
        return;
      }
      line.add(task);
      waiting++;
      if (patience != null) {
        events.setTimer(task, patience.next());
      }
    }

    @Override
    void remove(Frame task) {
      integrate();
      if (task.waiting) {
        line.remove(task);
        waiting--;
        report(task, true, Double.NaN);
        return;
      }
      serving.remove(task);
      busy -= task.overtime ? 0 : 1;
      fill();
    }

    /**
     * Idle servers leave first. The busy ones that must leave are chosen at random, and finish
     * their tasks.
     */
    void staff(int count) {
      integrate();
      staff = count;
      for (int i = 0, candidates = busy; busy > staff; i++) {
        Frame task = serving.task(i);
        if (!task.overtime && random.nextInt(candidates--) < busy - staff) {
          task.overtime = true;
          busy--;
        }
      }
      fill();
    }

    private void fill() {
      for (Frame next = line.first(); next != null && busy < staff; next = line.first()) {
        line.remove(next);
        waiting--;
        events.stopTimer(next);
        begin(next, true);
      }
      reschedule();
    }

    private void begin(Frame task, boolean queued) {
      busy++;
      task.overtime = false;
      serve(task, events.now + task.work);
      report(task, queued, task.work);
    }

    private void report(Frame task, boolean queued, double service) {
      Frame request = requireNonNull(task.parent);
      observer.waited(request.mark, queued, queued ? run.timeSince(request.since) : 0, service);
    }

    private void integrate() {
      double time = events.now - since;
      queueTime += time * waiting;
      jobTime += time * (waiting + serving.size());
      busyTime += time * busy;
      since = events.now;
    }

    Totals takeTotals() {
      integrate();
      Totals totals = new Totals(queueTime, jobTime, busyTime);
      queueTime = 0;
      jobTime = 0;
      busyTime = 0;
      return totals;
    }

    @Override
    void resetClock() {
      integrate();
      since = 0;
      super.resetClock();
    }
  }
}
