package org.qsweep.internal.models.varyingqueue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qsweep.internal.theory.events.StaffedQueue;
import org.qsweep.internal.theory.queueing.FifoStation;
import org.qsweep.internal.theory.schedule.Schedule;
import org.qsweep.model.Replication;
import org.qsweep.model.Result;
import org.qsweep.model.Tally;

/**
 * One replication. The jobs that arrive in its measured schedules are followed until their waits
 * end.
 */
final class ScheduleRun implements StaffedQueue.Observer {
  private static final int UNMEASURED = -1;

  /** The sums over the jobs that arrive in one period, or in all, and over its time. */
  private static final class Sums {
    final Result result;
    double jobs;
    double queued;
    double waits;
    double served;
    double inTime;
    double responses;
    double queueTime;
    double jobTime;
    double busyTime;
    @Nullable Tally waitTally;
    @Nullable Tally responseTally;

    Sums(Result result) {
      this.result = result;
    }

    void add(boolean wasQueued, double wait, double service, double target) {
      jobs++;
      queued += wasQueued ? 1 : 0;
      waits += wait;
      if (waitTally == null) {
        waitTally = result.tally(Metrics.WAIT);
      }
      waitTally.add(wait);
      if (!Double.isNaN(service)) {
        served++;
        inTime += !wasQueued || (wait <= target && target > 0) ? 1 : 0;
        responses += wait + service;
        if (responseTally == null) {
          responseTally = result.tally(Metrics.RESPONSE);
        }
        responseTally.add(wait + service);
      }
    }

    void add(StaffedQueue.Totals totals) {
      queueTime += totals.queueTime();
      jobTime += totals.jobTime();
      busyTime += totals.busyTime();
    }
  }

  private final Replication<VaryingQueue> replication;
  private final Workload workload;
  private final Schedule schedule;
  private final int[] servers;
  private final Sums whole;
  private final Sums[] periods;
  private int mark = UNMEASURED;
  private long outstanding;

  ScheduleRun(Replication<VaryingQueue> replication) {
    this.replication = replication;
    workload = replication.system().workload();
    schedule = workload.schedule();
    servers = replication.system().servers();
    whole = new Sums(replication.result());
    periods = new Sums[servers.length];
    Arrays.setAll(periods, i -> new Sums(replication.result().period(i + 1)));
  }

  @Override
  public int arrived() {
    outstanding += mark == UNMEASURED ? 0 : 1;
    return mark;
  }

  @Override
  public void waited(int period, boolean queued, double wait, double service) {
    if (period != UNMEASURED) {
      outstanding--;
      periods[period].add(queued, wait, service, workload.target());
      whole.add(queued, wait, service, workload.target());
    }
  }

  void run() {
    StaffedQueue queue =
        new StaffedQueue(
            schedule.meanRate(),
            workload.service(),
            workload.patience(),
            replication.streams(),
            this);
    double length = schedule.length();
    int size = servers.length;
    long warmup = schedule.isPeriodic() ? schedule.repetitionsFor(replication.warmup()) : 0;
    long measured = schedule.repetitionsFor(replication.jobs());
    for (long round = -warmup; round < measured; round++) {
      for (int i = 0; i < size; i++) {
        mark = round < 0 ? UNMEASURED : i;
        StaffedQueue.Totals totals = queue.runFor(length, schedule.rate(i), servers[i]);
        if (round >= 0) {
          periods[i].add(totals);
          whole.add(totals);
        }
      }
      while (!schedule.isPeriodic() && !queue.isEmpty()) {
        queue.runFor(Math.max(length, workload.service().mean()), 0, servers[size - 1]);
      }
    }
    mark = UNMEASURED;
    for (int i = 0; outstanding > 0; i = (i + 1) % size) {
      queue.runFor(length, schedule.rate(i), servers[i]);
    }
    boolean hasMeanWait =
        Simulation.unbounded(replication.system()).map(FifoStation::hasMeanWait).orElse(true);
    if (!hasMeanWait) {
      replication.result().note(FifoStation.INFINITE_WAIT);
    }
    report(
        whole,
        measured * length * size,
        IntStream.of(servers).average().orElseThrow(),
        true,
        hasMeanWait);
    for (int i = 0; i < size; i++) {
      report(periods[i], measured * length, servers[i], schedule.rate(i) > 0, hasMeanWait);
    }
  }

  private void report(
      Sums sums, double time, double staff, boolean hasArrivals, boolean hasMeanWait) {
    Result result = sums.result;
    result.put(Metrics.SERVERS, staff);
    result.put(Metrics.BLOCKING, 0);
    result.put(Metrics.THROUGHPUT, sums.served / time);
    if (staff > 0) {
      result.put(Metrics.UTILIZATION, Math.min(1, sums.busyTime / time / staff));
    }
    if (hasMeanWait) {
      result.put(Metrics.IN_QUEUE, sums.queueTime / time);
      result.put(Metrics.IN_SYSTEM, sums.jobTime / time);
    }
    if (!hasArrivals) {
      return;
    }
    if (hasMeanWait) {
      result.putMoments(Metrics.WAIT_MEAN, sums.waits, sums.jobs);
      result.putMoments(Metrics.RESPONSE_MEAN, sums.responses, sums.served);
    }
    result.putMoments(Metrics.WAIT_PROBABILITY, sums.queued, sums.jobs);
    result.putMoments(Metrics.ABANDONING, sums.jobs - sums.served, sums.jobs);
    if (workload.hasTarget()) {
      result.putMoments(Metrics.SERVICE_LEVEL, sums.inTime, sums.jobs);
    }
  }
}
