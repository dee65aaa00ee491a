package org.qsweep.internal.models.varyingqueue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qsweep.internal.theory.schedule.Schedule;
import org.qsweep.model.Result;

/**
 * What a solver finds for one period, or for the whole schedule.
 *
 * @param waits of the jobs that arrive in it; null if a formula takes it to be overloaded, or if
 *     none arrive
 * @param busy the mean number of the period's own servers that are busy
 */
record PeriodFigures(
    @Nullable Waits waits, double inQueue, double inSystem, double busy, double throughput) {
  /** Reports each period, and the whole schedule. */
  static void report(VaryingQueue system, List<PeriodFigures> periods, Result result) {
    Workload workload = system.workload();
    Schedule schedule = system.schedule();
    int[] servers = system.servers();
    List<Waits> parts = new ArrayList<>();
    DoubleStream.Builder shares = DoubleStream.builder();
    boolean overloaded = false;
    double late = 0;
    double waiting = 0;
    for (int i = 0; i < servers.length; i++) {
      PeriodFigures period = periods.get(i);
      Result own = result.period(i + 1);
      period.reportOverTime(own, servers[i]);
      double share = schedule.periods().get(i).arrivals() / schedule.arrivals();
      Waits waits = period.waits;
      if (share > 0 && waits != null) {
        waits.report(own);
        parts.add(waits);
        shares.add(share);
        late += share * (1 - waits.serviceLevel());
        waiting += share * waits.waiting();
      } else if (share > 0) {
        reportOverload(workload, own, 0, 1);
        overloaded = true;
        late += share;
        waiting += share;
      }
    }
    new PeriodFigures(
            null,
            mean(periods, PeriodFigures::inQueue),
            mean(periods, PeriodFigures::inSystem),
            mean(periods, PeriodFigures::busy),
            mean(periods, PeriodFigures::throughput))
        .reportOverTime(result, IntStream.of(servers).average().orElseThrow());
    if (overloaded) {
      reportOverload(workload, result, Math.max(0, 1 - late), Math.min(1, waiting));
      result.note(
          "a period is overloaded by itself, so it has a service level of 0 and no mean wait");
    } else {
      Waits.mixture(parts, shares.build().toArray()).report(result);
    }
  }

  private static double mean(List<PeriodFigures> periods, ToDoubleFunction<PeriodFigures> figure) {
    return periods.stream().mapToDouble(figure).average().orElseThrow();
  }

  private void reportOverTime(Result result, double servers) {
    result.put(Metrics.SERVERS, servers);
    result.put(Metrics.IN_QUEUE, inQueue);
    result.put(Metrics.IN_SYSTEM, inSystem);
    result.put(Metrics.THROUGHPUT, throughput);
    result.put(Metrics.BLOCKING, 0);
    if (servers > 0) {
      result.put(Metrics.UTILIZATION, Math.min(1, busy / servers));
    }
  }

  /** The times are undefined, not absent, so that a criterion cannot pass over the period. */
  private static void reportOverload(
      Workload workload, Result result, double serviceLevel, double waiting) {
    Metrics.TIMES.forEach(metric -> result.put(metric, Double.NaN));
    result.put(Metrics.WAIT_PROBABILITY, waiting);
    result.put(Metrics.ABANDONING, 0);
    if (workload.hasTarget()) {
      result.put(Metrics.SERVICE_LEVEL, serviceLevel);
    }
  }
}
