package org.qsweep.internal.models.priority;

import java.util.stream.Stream;
import org.qsweep.internal.theory.queueing.WorkloadControls;
import org.qsweep.model.Replication;
import org.qsweep.model.Result;

/**
 * Sums the low jobs' waits and sojourns. Their controls are those of a queue without the high
 * class, in which each service is stretched by its mean interruptions.
 */
final class LowJobs {
  private final Result result;
  private final long jobs;
  private final boolean controlled;
  private final double meanGap;
  private final double gapVariance;
  private final double stretch;
  private final double meanWork;
  private final double workVariance;
  private final WorkloadControls walk = new WorkloadControls();
  private double work;
  private double waits;
  private double sojourns;

  // The batches that have ended, and the jobs and sums before the present one.
  private int batches;
  private long jobsBefore;
  private double waitsBefore;
  private double sojournsBefore;

  LowJobs(Replication<PreemptiveServer> replication) {
    PreemptiveServer station = replication.system();
    JobClass low = station.low();
    result = replication.result();
    jobs = replication.jobs();
    controlled =
        result.takesControls()
            && jobs >= WorkloadControls.BATCHES
            && Stream.of(low, station.high())
                .allMatch(
                    each ->
                        WorkloadControls.suits(each.arrival().shape())
                            && WorkloadControls.suits(each.service().shape()));
    meanGap = low.arrival().mean();
    gapVariance = low.arrival().variance();
    stretch = 1 + station.stretch();
    meanWork = stretch * low.service().mean();
    workVariance = stretch * stretch * low.service().variance();
  }

  /** Takes a job. Those of the warm-up have numbers below 0. */
  void add(long job, double gap, double service, double wait, double sojourn) {
    if (job >= 0) {
      waits += wait;
      sojourns += sojourn;
    }
    if (!controlled) {
      return;
    }
    walk.step(WorkloadControls.Draw.GAP, work, meanGap - gap, gapVariance);
    work = Math.max(0, work - gap);
    walk.step(WorkloadControls.Draw.SERVICE, work, stretch * service - meanWork, workVariance);
    work += stretch * service;
    if (job == -1) {
      walk.endBatch(work, 1);
    } else if (job + 1 == jobs * (batches + 1) / WorkloadControls.BATCHES) {
      long length = job + 1 - jobsBefore;
      put(
          result.batch(length, walk.endBatch(work, length)),
          waits - waitsBefore,
          sojourns - sojournsBefore,
          length);
      batches++;
      jobsBefore = job + 1;
      waitsBefore = waits;
      sojournsBefore = sojourns;
    }
  }

  void report() {
    put(result, waits, sojourns, jobs);
  }

  private static void put(Result result, double waits, double sojourns, long jobs) {
    result.put(Metrics.SOJOURN_MEAN, sojourns / jobs);
    result.put(Metrics.WAIT_MEAN, waits / jobs);
  }
}
